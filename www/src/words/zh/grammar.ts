// Lists, and the names of tables, within Chinese sentences. Amounts and quotations are written as in English.

export { grouped, quote } from "../en/grammar.js";

export function list(items: readonly (string | number)[]): string {
  return items.join("、");
}

/** A name that Chinese is to follow. A full-width bracket brings its own space. */
export function spaced(name: string): string {
  return name.endsWith("）") ? name : `${name} `;
}

/** As in "π 数组". */
export function table(name: string): string {
  return `${spaced(name)}数组`;
}
