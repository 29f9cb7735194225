// Bundle the scripts and the styles into a folder: node bundle.mjs FOLDER

import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { build } from "esbuild";

const outdir = argv[2];
// Pyodide recommends these versions of Chrome and Safari. The styles need Firefox 121 for :has().
// tests/builder/test_old_browsers.py holds the code, the manual and the messages to this list.
const target = ["chrome112", "firefox121", "safari16.4"];
const common = { bundle: true, minify: true, target };
const { info } = JSON.parse(readFileSync("node_modules/pyodide/pyodide-lock.json", "utf8"));

await build({
  ...common,
  outdir,
  format: "iife",
  loader: { ".wasm": "base64" },
  define: { "import.meta.url": '""' },
  entryPoints: {
    app: "js/main.js",
    first: "js/first.js",
    worker: "js/bridge/start/worker.js",
    solid: "js/paint/solid/main.js",
    brotli: "js/bridge/start/brotli.js",
    offline: "js/offline/worker.js",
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
  minifyIdentifiers: false, // it evaluates code that uses its own names
  define: { "import.meta.url": '"file:///pyodide/"' },
  external: ["node:*", "ws"],
  logLevel: "error",
});
