// The catalogue: every string that a person reads or hears, in each language.

import { en } from "./en/index.js";

/** English is the model, so a language that lacks an entry does not compile. */
export type Words = typeof en;

const catalogues: Record<string, Words> = { en };

/** The catalogue for a language tag such as "en-US". A language that has none gets English. */
export function wordsFor(lang: string | undefined): Words {
  const primary = lang?.toLowerCase().split("-")[0] ?? "";
  return (Object.hasOwn(catalogues, primary) && catalogues[primary]) || en;
}
