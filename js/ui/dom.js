// Small helpers for the DOM. Text is always set as text, never parsed as HTML.

/**
 * Create an element with the given attributes and children.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * Return the first element that matches a selector. It is null if there is none, despite its type.
 * @param {string} selector
 */
export function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/**
 * Create a button that calls `onClick` when it is clicked.
 * @param {string} label
 * @param {() => void} onClick
 * @param {Record<string, string>} [attributes]
 */
export function button(label, onClick, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

/**
 * Set an element's text if it differs. Writing the same text again would still cost a layout, and
 * make a screen reader speak again.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent === text) return;
  // Replacing a node makes the browser check every `:has()` rule above it. Editing one does not.
  const node = element.firstChild;
  const canEditNode = text !== "" && node instanceof Text && node === element.lastChild;
  if (canEditNode) node.data = text;
  else element.textContent = text;
}

/**
 * Show an element if `shown` is truthy, and hide it otherwise.
 * @param {HTMLElement} element
 * @param {unknown} shown
 */
export function show(element, shown) {
  const shouldHide = !shown;
  if (element.hidden !== shouldHide) element.hidden = shouldHide;
}

/**
 * Set an element's attribute, or remove the attribute if the value is missing or empty.
 * @param {Element} element
 * @param {string} name
 * @param {string} [value]
 */
export function setOrRemoveAttribute(element, name, value) {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/**
 * For each element, the data that `rebuild` last built its children from, as JSON.
 * @type {WeakMap<Element, string>}
 */
const lastBuiltFrom = new WeakMap();

/**
 * Replace an element's children, unless they were last built from the same data.
 * @param {Element} element
 * @param {unknown} data everything that the children depend on
 * @param {() => (Node | string)[]} build creates the new children
 */
export function rebuild(element, data, build) {
  const json = JSON.stringify(data);
  if (lastBuiltFrom.get(element) === json) return;
  lastBuiltFrom.set(element, json);
  element.replaceChildren(...build());
}

/**
 * Give a parent exactly one child for each item of a list. Existing children are reused, so that
 * they keep the keyboard's focus.
 * @template T
 * @template {Element} E
 * @param {Element} parent
 * @param {T[]} items
 * @param {(item: T, index: number) => E} create creates a child for an item that has none yet
 * @param {(child: E, item: T) => void} update makes a child, new or reused, show its item
 */
export function syncChildren(parent, items, create, update) {
  while (parent.children.length > items.length) parent.lastElementChild?.remove();
  for (const [index, item] of items.entries()) {
    const child = parent.children[index] ?? parent.appendChild(create(item, index));
    update(/** @type {E} */ (child), item);
  }
}
