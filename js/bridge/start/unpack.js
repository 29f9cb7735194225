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

/**
 * Assets load one after another, so that on a slow network Python starts on the first while the
 * rest arrive.
 * @param {string[]} names
 */
export function unpacked(names) {
  if (names.length) asset("brotli").catch(() => {}); // `unpack` hears of it
  /** @type {Promise<unknown>} */
  let arrived = Promise.resolve();
  return names.map((name) => {
    arrived = arrived.then(() => asset(name));
    const bytes = arrived.then((text) => unpack(name, text));
    bytes.catch(() => {}); // the caller hears of it once it has a connection
    return bytes;
  });
}
