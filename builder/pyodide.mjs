// Start Pyodide under Node.js, whatever the checkout's path.

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { loadPyodide } from "pyodide";

/**
 * @param {string[]} mounts each as MOUNT=FOLDER
 * @param {string} [stdLibURL] the path of another standard library
 */
export async function loadInNode(mounts, stdLibURL) {
  // Left to itself, Pyodide reads its folder from a stack trace, and loses any parentheses.
  const indexURL = dirname(fileURLToPath(import.meta.resolve("pyodide")));
  // Bytecode is smaller without the columns that a traceback would underline.
  const env = { PYTHONDONTWRITEBYTECODE: "1", PYTHONNODEBUGRANGES: "1" };
  const python = await loadPyodide({ indexURL, stdLibURL, env });
  for (const mount of mounts) python.mountNodeFS(...mount.split(/=(.*)/s, 2));
  return python;
}
