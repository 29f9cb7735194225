// Bundle the scripts and the styles into a folder: node bundle.mjs FOLDER
//
// Each script becomes a classic script (the format "iife") and not a module, because a page that is
// opened from file:// cannot load modules. A classic script has no `import.meta.url`, so `define`
// replaces it with a fixed text. Pyodide is the Python interpreter that runs in the browser.

import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { build } from "esbuild";

const outdir = argv[2];
// Pyodide recommends these versions of Chrome and Safari. The styles need Firefox 121 for :has().
// tests/builder/test_old_browsers.py checks the code, manual and messages against this list.
const target = ["chrome112", "firefox121", "safari16.4"];
const common = { bundle: true, minify: true, target };
// `info` names Pyodide's version and platform. The page needs it to start Pyodide.
const { info } = JSON.parse(readFileSync("node_modules/pyodide/pyodide-lock.json", "utf8"));

await build({
  ...common,
  outdir,
  format: "iife",
  loader: { ".wasm": "base64" },
  define: { "import.meta.url": '""' },
  entryPoints: {
    app: "js/main.js", // the page's main script
    first: "js/first.js", // prepares the message that shows if the main script is missing
    worker: "js/bridge/start/worker.js", // runs Python in a web worker
    solid: "js/paint/solid/main.js", // the 3-D view, which is loaded on demand
    brotli: "js/bridge/start/brotli.js", // decompresses the files that the page loads
    offline: "js/offline/worker.js", // the service worker, which keeps an offline copy of the site
    style: "css/main.css",
  },
});

// Pyodide has a file to itself, because of its licence.
await build({
  ...common,
  stdin: {
    contents: `export { loadPyodide } from "pyodide/pyodide.mjs";
      export { default as createPyodideModule } from "pyodide/pyodide.asm.mjs";
      export const info = ${JSON.stringify(info)};`,
    resolveDir: ".",
  },
  outfile: `${outdir}/pyodide.js`,
  format: "iife",
  globalName: "pyodide",
  minifyIdentifiers: false, // Pyodide evaluates code that uses its variables' original names
  define: { "import.meta.url": '"file:///pyodide/"' },
  external: ["node:*", "ws"], // Pyodide imports these only when it runs in Node.js
  logLevel: "error",
});
