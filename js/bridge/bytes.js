// Read the binary formats that the build and Python produce: base64, packs of files, and replies.
//
// A reply is Python's answer to a request from the page. It is binary, and not plain JSON, so that
// its arrays of numbers, such as the points of a curve, can be used without being copied.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

const LENGTH_SIZE = 4; // bytes in the number that gives a header's length

/**
 * Decode base64 text, with the browser's own fast decoder if it has one.
 * @param {string} text
 * @returns {Bytes}
 */
export function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * Parse the JSON header of a pack or a reply, and find where the data after it begins.
 * Both formats are the header's length (little-endian), then the header, then the data.
 * @param {Bytes} bytes
 */
function readHeader(bytes) {
  const headerLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const dataStart = LENGTH_SIZE + headerLength;
  const json = new TextDecoder().decode(bytes.subarray(LENGTH_SIZE, dataStart));
  return { header: JSON.parse(json), dataStart };
}

/**
 * Yield the path and the content of each file in a pack. A pack is the build's archive of Python
 * modules: its header lists each file's path and size, and the contents follow in that order.
 * @param {Bytes} pack
 * @returns {Generator<[string, Bytes]>}
 */
export function* filesInPack(pack) {
  const { header, dataStart } = readHeader(pack);
  let start = dataStart;
  for (const [path, size] of header) {
    yield [path, pack.subarray(start, start + size)];
    start += size;
  }
}

/**
 * Turn the bytes from Python's `encode` (page/bridge.py) back into an object.
 *
 * The header is that object, with a reference {$: type, at: offset, count} in place of each array.
 * Each reference becomes a typed array that shares the reply's memory, so nothing is copied.
 * The type "f" is numpy's code for 32-bit floats. An array of any other type is read as bytes.
 * @param {Bytes} bytes
 * @returns {unknown}
 */
export function decodeReply(bytes) {
  const { header, dataStart } = readHeader(bytes);

  /**
   * Return a part of the header, with every reference in it replaced by its array.
   * @param {Record<string, unknown>} node
   */
  function withArrays(node) {
    const isReference = Boolean(node.$);
    if (isReference) {
      const TypedArray = node.$ === "f" ? Float32Array : Uint8Array;
      const offset = bytes.byteOffset + dataStart + Number(node.at);
      return new TypedArray(bytes.buffer, offset, Number(node.count));
    }
    for (const key in node) {
      const child = /** @type {Record<string, unknown>} */ (node[key]);
      if (child && typeof child === "object") node[key] = withArrays(child);
    }
    return node;
  }
  return withArrays(header);
}
