// The binary formats: base64 text, packs of files, and Python's replies.

/**
 * @param {string} text
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * Packs and replies both begin with the length of a JSON header, and the header.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function split(bytes) {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return { header: JSON.parse(new TextDecoder().decode(bytes.subarray(4, end))), end };
}

/**
 * @param {Uint8Array<ArrayBuffer>} pack
 * @returns {Generator<[string, Uint8Array<ArrayBuffer>]>}
 */
export function* files(pack) {
  let { header, end } = split(pack);
  for (const [path, size] of header) {
    yield [path, pack.subarray(end, end + size)];
    end += size;
  }
}

/**
 * A reply, with each pointer replaced by a view of its array.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {unknown}
 */
export function decode(bytes) {
  const { header, end } = split(bytes);
  /** @param {Record<string, unknown>} node */
  const resolve = (node) => {
    if (node.$) {
      const View = node.$ === "f" ? Float32Array : Uint8Array;
      return new View(bytes.buffer, bytes.byteOffset + end + Number(node.at), Number(node.count));
    }
    for (const key in node) {
      const child = /** @type {Record<string, unknown>} */ (node[key]);
      if (child && typeof child === "object") node[key] = resolve(child);
    }
    return node;
  };
  return resolve(header);
}
