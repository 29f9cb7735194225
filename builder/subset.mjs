// Copy a font as WOFF2, keeping only the characters in a text file:
// node subset.mjs FONT CHARACTERS OUTPUT

import { readFile, writeFile } from "node:fs/promises";
import { argv } from "node:process";
import subsetFont from "subset-font";

const [fontPath, charactersPath, outputPath] = argv.slice(2);

const subset = await subsetFont(await readFile(fontPath), await readFile(charactersPath, "utf8"), {
  targetFormat: "woff2",
  // Keep kerning and the placing of accents. Other features would add glyphs that the page never
  // shows, such as small capitals. The default digits already have equal widths.
  keepFeatures: ["kern", "ccmp", "mark", "mkmk"],
});
await writeFile(outputPath, subset);
