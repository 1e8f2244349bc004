// The topics of the page and of exports. They are apart, so that the element's script is bundled without them.

import { en } from "./en/outer.js";
import { inLanguage, type Words } from "./index.js";
import { zh } from "./zh/outer.js";

export type OuterWords = typeof en;

export function outer({ lang }: Words): OuterWords {
  return inLanguage<OuterWords>({ en, zh }, lang);
}
