// Compress each file in place, all at once: node brotli.mjs FILE=QUALITY...

import { readFile, writeFile } from "node:fs/promises";
import { argv } from "node:process";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";

// The page's decoder keeps a window of this many bits in memory. A larger one gains under 1%.
const WINDOW = 22;

await Promise.all(
  argv.slice(2).map(async (argument) => {
    const [path, quality] = argument.split(/=(?=\d+$)/);
    const params = {
      [constants.BROTLI_PARAM_QUALITY]: Number(quality),
      [constants.BROTLI_PARAM_LGWIN]: WINDOW,
    };
    await writeFile(path, await promisify(brotliCompress)(await readFile(path), { params }));
  }),
);
