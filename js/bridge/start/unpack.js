// Binary assets are base64 of Brotli, inside a gzip that is there for its checksum.

import { fromBase64 } from "../bytes.js";
import { asset, forget, MissingAsset } from "./assets.js";

/**
 * @param {string} name
 * @param {unknown} text
 */
async function unpack(name, text) {
  // Where the browser is too old, or WebAssembly is forbidden, these two throw their own errors.
  const gzip = new DecompressionStream("gzip");
  const brotli = await /** @type {() => Promise<TransformStream>} */ (await asset("brotli"))();
  try {
    // Blob.stream() fails in a WebKit worker; a Response's body does not.
    const body = new Response(fromBase64(`${text}`)).body?.pipeThrough(gzip).pipeThrough(brotli);
    return new Uint8Array(await new Response(body).arrayBuffer());
  } catch {
    forget(name);
    throw new MissingAsset(BOOT.assets[name]);
  }
}

/** Start on what Python needs first. If any fails, `unpacked` tries again and tells of it. */
export function preload() {
  for (const name of ["brotli", "pyodide", "wasm"]) asset(name).catch(() => {});
}

/**
 * Assets load one after another, so that on a slow network Python starts on the first while the
 * rest arrive. Each is unpacked while the next one loads.
 * @param {string[]} names
 */
export async function* unpacked(names) {
  for (const [index, name] of names.entries()) {
    const text = await asset(name);
    if (names[index + 1]) asset(names[index + 1]).catch(() => {});
    yield { name, bytes: await unpack(name, text) };
  }
}
