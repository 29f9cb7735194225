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
 * Create a button that calls `press` when it is clicked.
 * @param {string} label
 * @param {() => void} press
 * @param {Record<string, string>} [attributes]
 */
export function button(label, press, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", press);
  return element;
}

/**
 * Set an element's text if it differs. Writing the same text again would still cost a layout, and
 * make a screen reader speak again.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Show an element if `shown` is truthy, and hide it otherwise.
 * @param {HTMLElement} element
 * @param {unknown} shown
 */
export function show(element, shown) {
  if (element.hidden === Boolean(shown)) element.hidden = !shown;
}

/**
 * Give an element an attribute, or take it away if there is no value.
 * @param {Element} element
 * @param {string} name
 * @param {string} [value]
 */
export function mark(element, name, value) {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** @type {WeakMap<Element, string>} */
const built = new WeakMap();

/**
 * Replace an element's children, unless they were last built from the same data.
 * @param {Element} element
 * @param {unknown} data
 * @param {() => (Node | string)[]} build
 */
export function rebuild(element, data, build) {
  const signature = JSON.stringify(data);
  if (built.get(element) === signature) return;
  built.set(element, signature);
  element.replaceChildren(...build());
}

/**
 * Give a parent one child for each item.
 * @template T
 * @template {Element} E
 * @param {Element} parent
 * @param {T[]} items
 * @param {(item: T, index: number) => E} create
 * @param {(child: E, item: T) => void} update
 */
export function mirror(parent, items, create, update) {
  while (parent.children.length > items.length) parent.lastElementChild?.remove();
  for (const [index, item] of items.entries()) {
    const child = parent.children[index] ?? parent.appendChild(create(item, index));
    update(/** @type {E} */ (child), item);
  }
}
