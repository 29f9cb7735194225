// Run a Python script in the runtime that dist/ ships:
// node shipped.mjs SCRIPT PACK,PACK... MOUNT=FOLDER...

import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { argv, exit } from "node:process";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { loadInNode } from "../../builder/pyodide.mjs";
import { installPack } from "../../js/bridge/start/python.js";

function unpack(name) {
  const file = readdirSync("dist/assets").find((file) => file.startsWith(`${name}-`));
  const text = readFileSync(join("dist/assets", file), "ascii").split('"')[3];
  return new Uint8Array(brotliDecompressSync(gunzipSync(Buffer.from(text, "base64"))));
}

const [script, packs, ...mounts] = argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "dipolelab-"));
const stdLibURL = join(folder, "stdlib.zip");
writeFileSync(stdLibURL, unpack("stdlib"));
const python = await loadInNode(mounts, stdLibURL);
rmSync(folder, { recursive: true });
for (const name of packs.split(",")) installPack(python, unpack(name));
try {
  python.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(`${error}`);
  exit(1);
}
