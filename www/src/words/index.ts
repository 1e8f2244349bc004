// The catalogue: every string that a person reads or hears, in each language.

import { en } from "./en/index.js";
import { zh } from "./zh/index.js";

/** English is the model, so a language that lacks an entry does not compile. */
export type Words = typeof en;

/** The one of `all` for a language tag such as "en-US". A language that has none gets English. */
export function inLanguage<T>(all: { en: T } & Record<string, T>, lang: string | undefined): T {
  const primary = lang?.toLowerCase().split(/[-_]/)[0] ?? "";
  return (Object.hasOwn(all, primary) && all[primary]) || all.en;
}

export const catalogues: { en: Words } & Record<string, Words> = { en, zh };

export function wordsFor(lang: string | undefined): Words {
  return inLanguage(catalogues, lang);
}
