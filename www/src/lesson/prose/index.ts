// The lesson's prose in each language. It is apart from the catalogue, which every element carries.

import { inLanguage } from "../../words/index.js";
import { en } from "./en.js";
import { zh } from "./zh.js";

/** English is the model, so a language that lacks a paragraph does not compile. */
export type Prose = typeof en;

export function proseFor(lang: string): Prose {
  return inLanguage<Prose>({ en, zh }, lang);
}
