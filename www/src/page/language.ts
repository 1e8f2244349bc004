// The language of the page: that of its link, or else the browser's.

import { type Words, wordsFor } from "../words/index.js";

export function pageWords(stated: string | null | undefined): Words {
  return wordsFor(stated?.trim() || navigator.language);
}
