// The lesson's own wasm.

import * as wasm from "../../generated/lesson/bindings.js";
import { unpack } from "../../generated/lesson/packed.js";

export type * from "../../generated/lesson/bindings.js";

let started = false;

export function lessonCore(): typeof wasm {
  if (!started) wasm.initSync({ module: unpack() });
  started = true;
  return wasm;
}
