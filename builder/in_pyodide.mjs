// Run a Python script in stock Pyodide: node in_pyodide.mjs SCRIPT MOUNT=FOLDER...

import { readFileSync } from "node:fs";
import { argv, exit } from "node:process";
import { loadPyodide } from "pyodide";

const [script, ...mounts] = argv.slice(2);
const python = await loadPyodide({ env: { PYTHONDONTWRITEBYTECODE: "1" } });
for (const mount of mounts) {
  const at = mount.indexOf("=");
  python.mountNodeFS(mount.slice(0, at), mount.slice(at + 1));
}
try {
  python.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(`${error}`);
  exit(1);
}
