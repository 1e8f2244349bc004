// Turns NAME_bg.wasm into NAME_packed.js, a module that holds it: pack-wasm.mjs www/generated/NAME
//
// A server's gzip does badly on base64, so the module is compressed first. docs/building.md has the figures.

import { readFileSync, writeFileSync } from "node:fs";
import { compress } from "lzma1";

const stem = process.argv[2];
const packed = Buffer.from(compress(readFileSync(`${stem}_bg.wasm`), 9)).toString("base64");

// The package's entry point would bring its encoder along, so its version is pinned and this goes inside.
const module = `import { Decoder } from "../../node_modules/lzma1/lib/decoder.js";
import { InputBuffer, OutputBuffer } from "../../node_modules/lzma1/lib/streams.js";

export function unpack() {
  const output = new OutputBuffer();
  const packed = Uint8Array.from(atob("${packed}"), (byte) => byte.charCodeAt(0));
  new Decoder().decompress(new InputBuffer(packed), output);
  return output.toArray();
}
`;
writeFileSync(`${stem}_packed.js`, module);
writeFileSync(`${stem}_packed.d.ts`, "export declare function unpack(): Uint8Array<ArrayBuffer>;\n");
