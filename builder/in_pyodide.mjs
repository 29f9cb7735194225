// Run a Python script in stock Pyodide: node in_pyodide.mjs SCRIPT MOUNT=FOLDER...

import { readFileSync } from "node:fs";
import { argv, exit } from "node:process";
import { loadInNode } from "./pyodide.mjs";

const [script, ...mounts] = argv.slice(2);
const python = await loadInNode(mounts);
try {
  python.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(`${error}`);
  exit(1);
}
