// The measuring script of the benchmarks. It runs before the page's own scripts, and observes the
// page by wrapping some of the browser's functions, so the lab itself needs no measuring code.
//
// The benchmarks call it through the global `probe`. All times are in milliseconds. A *link* is the
// lab's state, such as "n=8&d=0.5". The lab reports its progress in <html data-state="…">.

const probe = {
  buffers: 0, // how many WebGL buffers exist
  frameWork: 0, // the time spent in the page's animation callbacks, since this was last reset
  painted: 0, // when the polar plots were last painted
};
globalThis.probe = probe;

// Waiting for the page

const requestRealFrame = requestAnimationFrame.bind(window);

/** Waits until the browser has rendered its next frame. */
const afterNextFrame = () => new Promise((resolve) => requestRealFrame(() => setTimeout(resolve)));

/**
 * Waits until the page sets its state or a reading, and an element then matches `selector`.
 * Resolves with the time at which that happened. A reading is a measurement under a plot, such as
 * the beamwidth, and the page puts its number in the attribute `data-value`.
 */
function whenMatches(selector) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      resolve(performance.now());
    });
    observer.observe(document, { subtree: true, attributeFilter: ["data-state", "data-value"] });
  });
}

/** Makes the browser lay out the page at once, so that the layout is part of the measured time. */
function forceLayout() {
  document.body.getBoundingClientRect();
}

/** Resolves with the time at which the controls first work. */
probe.ready = whenMatches("html[data-state=ready]");

/** Resolves with the time at which the first plots and their readings are on screen. */
probe.plotted = whenMatches("[data-metric][data-value]")
  .then(afterNextFrame)
  .then(() => performance.now());

// Timing what the student does

// The 3-D view draws in animation callbacks, after the page says that it is ready. Time them too.
window.requestAnimationFrame = (callback) =>
  requestRealFrame((time) => {
    const began = performance.now();
    callback(time);
    probe.frameWork += performance.now() - began;
  });

// Keep `probe.painted` up to date, by watching one of the polar plots: that of the total pattern.
// The page clears a canvas before it paints it. So when this plot is cleared, the curves will be
// finished as soon as the running script ends, which is when a microtask runs.
const realClearRect = CanvasRenderingContext2D.prototype.clearRect;
CanvasRenderingContext2D.prototype.clearRect = function (...parameters) {
  if (this.canvas.dataset.plot === "total") {
    queueMicrotask(() => {
      forceLayout();
      probe.painted = performance.now();
    });
  }
  realClearRect.apply(this, parameters);
};

/**
 * Calls `action`, and returns how long the page takes to finish drawing the result and lay it out.
 * Throws if the page is not ready afterwards, so that a failure is not taken for a fast result.
 */
async function timeAction(action) {
  const finished = whenMatches("html[data-state=ready], html[data-state=error]");
  const began = performance.now();
  action();
  await finished;
  forceLayout();
  const elapsed = performance.now() - began;
  probe.frameWork = 0;
  // Wait two frames, so that software rasterising of this result ends before the next is timed.
  await afterNextFrame();
  await afterNextFrame();
  if (document.documentElement.dataset.state !== "ready") throw new Error(location.hash);
  return elapsed + probe.frameWork;
}

/** Opens a link, and returns the time until it is drawn. */
probe.open = (link) => timeAction(() => location.replace(`#${link}`));

/** Clicks the element that matches a selector, and returns the time until the result is drawn. */
probe.click = (selector) => timeAction(() => document.querySelector(selector).click());

/**
 * Moves the slider of the setting `key` to each value in turn. Returns two times for each move that
 * repainted the curves: until the curves were painted, and until all the work was done.
 */
probe.slide = async (key, values) => {
  const slider = document.querySelector(`[data-slider=${key}]`);
  const times = [];
  for (const value of values) {
    slider.value = value;
    const began = performance.now();
    const untilAllDone = await timeAction(() => slider.dispatchEvent(new Event("input")));
    const curvesWereRepainted = probe.painted > began;
    if (curvesWereRepainted) times.push([probe.painted - began, untilAllDone]);
  }
  return times;
};

const HEAD_START_MS = 100; // how long the heavy design runs before the light one is asked for

/**
 * Measures how long a slow computation delays the student's next request. It opens a design that is
 * slow to compute (heavy) and then, without waiting for the result, a design that is quick (light).
 * Returns the time until the light design is drawn.
 */
probe.overtake = async (heavyLink, lightLink) => {
  location.replace(`#${heavyLink}`);
  await new Promise((resume) => setTimeout(resume, HEAD_START_MS));
  return probe.open(lightLink);
};

// Counting what could leak

// Keep `probe.buffers` up to date as WebGL buffers are created and deleted.
for (const [method, change] of Object.entries({ createBuffer: 1, deleteBuffer: -1 })) {
  const realMethod = WebGL2RenderingContext.prototype[method];
  WebGL2RenderingContext.prototype[method] = function (...parameters) {
    probe.buffers += change;
    return realMethod.apply(this, parameters);
  };
}

/**
 * Gives Python's worker two globals for the memory benchmark. `heap` is the WebAssembly memory, and
 * `proxies` counts the live references that Pyodide keeps from JavaScript to Python objects.
 * This function is sent to the worker as text, so it cannot use anything else in this file.
 */
function instrumentWorker() {
  const realInstantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (source, imports) => {
    const result = await realInstantiate(source, imports);
    self.heap ??= imports?.env?.memory ?? result.instance?.exports.memory;
    return result;
  };

  // Pyodide registers a proxy with a FinalizationRegistry, and unregisters it on destroying it.
  self.proxies = 0;
  for (const [method, change] of Object.entries({ register: 1, unregister: -1 })) {
    const realMethod = FinalizationRegistry.prototype[method];
    FinalizationRegistry.prototype[method] = function (...parameters) {
      const result = realMethod.apply(this, parameters);
      const wasNotRegistered = result === false; // only `unregister` returns this
      if (!wasNotRegistered) self.proxies += change;
      return result;
    };
  }
}

// The page sends its worker the source code to run as a string. Put `instrumentWorker` before it.
const realPostMessage = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message, ...rest) {
  const isSourceCode = typeof message === "string";
  const sent = isSourceCode ? `(${instrumentWorker})();${message}` : message;
  realPostMessage.call(this, sent, ...rest);
};
