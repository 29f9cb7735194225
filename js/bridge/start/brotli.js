// The entry point of the "brotli" asset, a decoder for the other assets. Not every browser has a
// Brotli decoder of its own.
//
// An asset is a script that is loaded on demand. It hands its value to the page by calling the
// global `dipolelabAsset`.

import initialise, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";
// @ts-expect-error: the build gives this file as base64 text
import wasm from "brotli-dec-wasm/web/bg.wasm";
import { fromBase64 } from "../bytes.js";

const CHUNK_SIZE = 2 ** 20; // bytes decoded at a time, which keeps the decoder's own memory small

/** @type {Promise<unknown> | undefined} */
let initialised;

/** Create a stream that decompresses one file. The first call compiles the decoder. */
async function createDecoder() {
  initialised ??= initialise({ module_or_path: fromBase64(wasm) });
  await initialised;
  const stream = new DecompressStream();
  return new TransformStream({
    transform(input, output) {
      let unread = input;
      let hasMoreOutput = true;
      while (hasMoreOutput) {
        const result = stream.decompress(unread, CHUNK_SIZE);
        output.enqueue(result.buf);
        unread = unread.subarray(result.input_offset);
        hasMoreOutput = result.code === BrotliStreamResultCode.NeedsMoreOutput;
        result.free(); // the garbage collector does not free WebAssembly's memory
      }
    },
    flush: () => stream.free(),
  });
}

dipolelabAsset("brotli", createDecoder);
