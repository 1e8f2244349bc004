// How the page names a convention, and says what it is.

import type { Convention, Definition } from "../core.js";
import { signed } from "../words/format.js";

const names: Record<Convention, { row: string; menu: string }> = {
  pi: { row: "π", menu: "π, lps" },
  "pi-minus-one": { row: "π − 1", menu: "π minus one" },
  next: { row: "next", menu: "next" },
  "next-one-based": { row: "next", menu: "next, one-based" },
  "pi-padded": { row: "padded", menu: "π, padded" },
  strong: { row: "π′", menu: "π′, strong" },
  "strong-next": { row: "next′", menu: "strong next" },
  nextval: { row: "nextval", menu: "nextval, g" },
  restricted: { row: "restr.", menu: "restricted" },
};

export const rowName = (convention: Convention): string => names[convention].row;
export const menuName = (convention: Convention): string => names[convention].menu;
/** The name in a sentence, as in “a π table”. */
export const tableName = (convention: Convention): string =>
  convention === "pi" || convention === "strong" ? rowName(convention) : convention;
export const coreName = ({ core }: Definition): string => rowName(core);

/** How the user's values follow from the π or π′ that is drawn, unless they are the same. */
export function mapping(definition: Definition): string | undefined {
  const { id, core, first, offset, needsWord } = definition;
  if (id === core) return undefined;
  if (needsWord) return "your table is π′ with −1 written as 0";
  const added = offset === 0 ? "" : ` ${offset > 0 ? "+" : "−"} ${Math.abs(offset)}`;
  const source = `${coreName(definition)}[${first === undefined ? "i" : "i−1"}]${added}`;
  return `${first === undefined ? "" : `after a first ${signed(first)}, `}your value i is ${source}`;
}
