// The entry point of the Brotli decoder's script. Not every browser has one of its own.

import start, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";
// @ts-expect-error: the build gives this file as base64 text
import wasm from "brotli-dec-wasm/web/bg.wasm";
import { fromBase64 } from "../bytes.js";

const PIECE = 1 << 20; // bytes decoded at a time, which keeps the decoder's own memory small

/** @type {Promise<unknown> | undefined} */
let started;

async function decoder() {
  started ??= start({ module_or_path: fromBase64(wasm) });
  await started;
  const stream = new DecompressStream();
  return new TransformStream({
    transform(input, output) {
      for (let more = true; more; ) {
        const result = stream.decompress(input, PIECE);
        output.enqueue(result.buf);
        input = input.subarray(result.input_offset);
        more = result.code === BrotliStreamResultCode.NeedsMoreOutput;
        result.free();
      }
    },
    flush: () => stream.free(),
  });
}

dipolelabAsset("brotli", decoder);
