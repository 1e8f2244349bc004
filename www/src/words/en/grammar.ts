// Amounts, lists and quotations within English sentences.

import { shorten } from "../format.js";

export const LOCALE = "en-GB";

/** Loading a locale's data takes milliseconds, which a page that never needs it should not pay. */
function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

const numbers = lazy(() => new Intl.NumberFormat(LOCALE));
const plurals = lazy(() => new Intl.PluralRules(LOCALE));
const lists = {
  and: lazy(() => new Intl.ListFormat(LOCALE, { type: "conjunction" })),
  or: lazy(() => new Intl.ListFormat(LOCALE, { type: "disjunction" })),
};

export function grouped(amount: number): string {
  return numbers().format(amount);
}

export function plural(amount: number, one: string, other = `${one}s`): string {
  return plurals().select(amount) === "one" ? one : other;
}

/** As in "1 letter" and "1,200 letters". */
export function count(amount: number, one: string, other?: string): string {
  return `${grouped(amount)} ${plural(amount, one, other)}`;
}

export function list(items: readonly (string | number)[], conjunction: "and" | "or" = "and"): string {
  return lists[conjunction]().format(items.map(String));
}

export function quote(text: string | undefined): string {
  return `“${shorten(text ?? "")}”`;
}
