// The Rust core. One instance serves every element of a page.

import * as wasm from "../generated/core/bindings.js";
import { unpack } from "../generated/core/packed.js";

export type * from "../generated/core/bindings.js";

let started = false;

/** The core's functions. Throws if WebAssembly is missing or blocked. */
export function core(): typeof wasm {
  if (!started) wasm.initSync({ module: unpack() });
  started = true;
  return wasm;
}

const described = new Map<string | undefined, readonly wasm.Described[]>();

/** Each convention, with its name and its definition in a language. */
export function conventions(lang?: string): readonly wasm.Described[] {
  const all = described.get(lang) ?? core().conventions(lang);
  described.set(lang, all);
  return all;
}

export function definitionOf(convention: wasm.Convention, lang?: string): wasm.Described {
  const definition = conventions(lang).find(({ id }) => id === convention);
  if (!definition) throw new RangeError(`“${convention}” is not a convention.`);
  return definition;
}
