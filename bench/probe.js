// Runs before the page's own scripts, and watches it from outside.

const probe = { buffers: 0, frameWork: 0 };
globalThis.probe = probe;

const nextFrame = requestAnimationFrame.bind(window);
const frame = () => new Promise((resolve) => nextFrame(() => setTimeout(resolve)));

/** Resolves with the time at which a selector first matches, after some change. */
function when(selector) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      resolve(performance.now());
    });
    observer.observe(document, { subtree: true, attributeFilter: ["data-state", "data-value"] });
  });
}

const settled = () => when("html[data-state=ready], html[data-state=error]");
probe.ready = when("html[data-state=ready]");
probe.plotted = when("[data-metric][data-value]")
  .then(frame)
  .then(() => performance.now());

// Time spent in the page's animation callbacks, which is where the 3-D view draws.
window.requestAnimationFrame = (callback) =>
  nextFrame((time) => {
    const began = performance.now();
    callback(time);
    probe.frameWork += performance.now() - began;
  });

/** Milliseconds from an act to the plots drawn and the page laid out. */
async function timed(act) {
  const done = settled();
  const began = performance.now();
  act();
  await done;
  document.body.getBoundingClientRect();
  const elapsed = performance.now() - began;
  probe.frameWork = 0;
  // Two frames, so that software rasterising of this move is over before the next is timed.
  await frame();
  await frame();
  if (document.documentElement.dataset.state !== "ready") throw new Error(location.hash);
  return elapsed + probe.frameWork;
}

probe.open = (link) => timed(() => location.replace(`#${link}`));
probe.click = (selector) => timed(() => document.querySelector(selector).click());

// The curves are painted when the script that drew the Total plot has ended, and the page is laid out.
const clear = CanvasRenderingContext2D.prototype.clearRect;
CanvasRenderingContext2D.prototype.clearRect = function (...parameters) {
  if (this.canvas.dataset.plot === "total") {
    queueMicrotask(() => {
      document.body.getBoundingClientRect();
      probe.painted = performance.now();
    });
  }
  clear.apply(this, parameters);
};

/** For each move: the milliseconds until the curves are painted, and until all is done. */
probe.slide = async (key, values) => {
  const slider = document.querySelector(`[data-slider=${key}]`);
  const times = [];
  for (const value of values) {
    slider.value = value;
    const began = performance.now();
    const all = await timed(() => slider.dispatchEvent(new Event("input")));
    if (probe.painted > began) times.push([probe.painted - began, all]);
  }
  return times;
};

/** How long a light design takes when it is asked for while a heavy one is being computed. */
probe.overtake = async (heavy, light) => {
  location.replace(`#${heavy}`);
  await new Promise((resume) => setTimeout(resume, 100));
  return probe.open(light);
};

for (const [name, change] of Object.entries({ createBuffer: 1, deleteBuffer: -1 })) {
  const real = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function (...parameters) {
    probe.buffers += change;
    return real.apply(this, parameters);
  };
}

// In the worker: keep hold of the WebAssembly memory, and count the proxies that are alive.
function inWorker() {
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (source, imports) => {
    const result = await instantiate(source, imports);
    self.heap ??= imports?.env?.memory ?? result.instance?.exports.memory;
    return result;
  };
  self.proxies = 0;
  for (const [name, change] of Object.entries({ register: 1, unregister: -1 })) {
    const real = FinalizationRegistry.prototype[name];
    FinalizationRegistry.prototype[name] = function (...parameters) {
      const result = real.apply(this, parameters);
      if (result !== false) self.proxies += change;
      return result;
    };
  }
}
const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message, ...rest) {
  post.call(this, typeof message === "string" ? `(${inWorker})();${message}` : message, ...rest);
};
