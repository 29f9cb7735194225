// Turn the binary assets, such as Python's interpreter, back into bytes. The build compresses each
// with Brotli, wraps it in gzip for the sake of gzip's checksum, and writes that as base64.
//
// An asset is a file that is loaded apart from the main script. `BOOT` is a global that the build
// writes into the page. `BOOT.assets` gives the path of each asset's file.
//
// A copy is an asset's unpacked bytes, which an earlier visit to the lab's own site has stored in
// the browser. An asset that has a copy does not have to be downloaded or unpacked again.

import { fromBase64 } from "../bytes.js";
import { forgetAsset, loadAsset, MissingAsset } from "./assets.js";
import { keepCopy, mayHaveCopies, readCopy } from "./warm-start.js";

/**
 * Decode and decompress one asset, or reject with `MissingAsset` if it is damaged.
 * @param {string} name
 * @param {string} base64
 */
async function unpack(name, base64) {
  // These fail if the browser is too old, or forbids WebAssembly. They stay outside the `try`, so
  // that the asset is not blamed for that.
  const gzipDecoder = new DecompressionStream("gzip");
  const createDecoder = /** @type {() => Promise<TransformStream>} */ (await loadAsset("brotli"));
  const brotliDecoder = await createDecoder();
  try {
    // Blob.stream() fails in a WebKit worker; a Response's body does not.
    const compressed = new Response(fromBase64(base64)).body;
    const decompressed = compressed?.pipeThrough(gzipDecoder).pipeThrough(brotliDecoder);
    return new Uint8Array(await new Response(decompressed).arrayBuffer());
  } catch {
    forgetAsset(name); // so that another try loads the file again, and does not reuse this text
    throw new MissingAsset(BOOT.assets[name]);
  }
}

/**
 * Start to download an asset early. A failure is ignored here: when the asset is needed, it is
 * loaded again, and a failure is reported then.
 * @param {string} name
 */
function prefetch(name) {
  loadAsset(name).catch(() => {});
}

/** Start to download the assets that Python needs first, unless they may have stored copies. */
export function prefetchPython() {
  if (mayHaveCopies()) return;
  for (const name of ["brotli", "pyodide", "wasm"]) prefetch(name);
}

/**
 * Load and unpack assets, and yield each one's name and bytes.
 *
 * They load one after another, so that on a slow network Python can start on the first while the
 * rest arrive. Each is unpacked while the next one loads.
 * @param {string[]} names
 */
export async function* unpackAssets(names) {
  const copies = names.map((name) => readCopy(name)); // these are read all at once
  for (const [index, name] of names.entries()) {
    const copy = await copies[index];
    if (copy) {
      yield { name, bytes: copy };
      continue;
    }
    const base64 = `${await loadAsset(name)}`;
    const nextName = names[index + 1];
    if (nextName) prefetch(nextName);
    const bytes = await unpack(name, base64);
    keepCopy(name, bytes);
    yield { name, bytes };
  }
}
