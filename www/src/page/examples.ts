// The examples. The catalogue names them.

import { type Convention, core } from "../core.js";
import type { Attributes } from "../model/settings.js";
import type { Words } from "../words/index.js";

export interface Example {
  id: keyof Words["page"]["example"];
  /** A function, since some tables are computed by the core. */
  attributes(): Attributes;
}

/** Short enough to take in, and three different values may follow it. */
export const opening: Attributes = { view: "check", values: "0 0 1 1 2 3" };

const typed = (id: Example["id"], values: string, more: Attributes = {}): Example => ({
  id,
  attributes: () => ({ view: "check", values, convention: "pi", ...more }),
});
const strong = (id: Example["id"], values: string): Example => typed(id, values, { convention: "strong" });
const tableOf = (id: Example["id"], word: string, convention: Convention): Example => ({
  id,
  attributes: () => ({ view: "check", values: core().table(word, convention).join(" "), convention }),
});

const inView = (id: Example["id"], attributes: Attributes): Example => ({ id, attributes: () => attributes });

export const examples: Record<keyof Words["page"]["groups"], Example[]> = {
  validPi: [
    tableOf("nested", "aabaabaaabaac", "pi"),
    tableOf("fibonacci", "abaababaabaababaababa", "pi"),
    tableOf("ruler", "abacabadabacabae", "pi"),
  ],
  impossiblePi: [
    typed("outOfRange", "0 0 1 3"),
    typed("notABorder", "0 0 1 2 2"),
    typed("shadowed", "0 1 0 1 2 3 4 5 3"),
    typed("shadowedDeeper", "0 0 1 1 2 3 1"),
    typed("tooManyLetters", "0 0 1 0", { "max-letters": "2" }),
  ],
  validStrong: [
    strong("adjusted", "0 -1 1 0 -1 1 1"),
    strong("longAdjusted", "0 0 0 0 -1 1 1 0 0 0 0 -1 1 1 0 -1"),
    tableOf("strongFibonacci", "abaababaabaababaababa", "strong"),
  ],
  impossibleStrong: [
    strong("aboveSlope", "0 -1 1 0 1"),
    strong("slopeMismatch", "0 -1 1 -1 0 -1 3 -1 2"),
    strong("noLowerSlope", "-1 0"),
  ],
  words: [
    typed("computed", "", { word: "abaababc" }),
    typed("notThisWord", "0 0 1 2 0 0", { word: "cocoac" }),
    typed("tooShort", "0 0 1 2", { word: "cocoac" }),
    typed("tooLong", "0 0 1 2 0 1 2", { word: "cocoac" }),
    typed("otherConvention", "0 1 1 2 2 3"),
    typed("textbook", "j:       1 2 3 4 5 6\nP:       a b a a b c\nnextval: 0 1 0 2 1 3", {
      convention: "nextval",
    }),
  ],
  views: [
    inView("buildNextval", { view: "build", word: "ababaa", convention: "nextval" }),
    inView("buildMistake", { view: "build", word: "aabaaab", values: "0 1 0 1 2 1 0", convention: "pi" }),
    inView("searchSaves", { view: "search", word: "aaaab", text: "aaacaaacaaaab", convention: "pi" }),
  ],
};
