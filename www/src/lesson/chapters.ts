// The order of the lesson, and the figure and the question of each chapter. The prose is in prose/.

import type { FunctionComponent } from "preact";
import { allowedAfter, comparisonsOn, firstFault, firstNeeding, slideAfter, tableEntry } from "./answers.js";
import { Conventions } from "./figures/Conventions.js";
import { Counts } from "./figures/Counts.js";
import { embedded } from "./figures/Embedded.js";
import { Engines } from "./figures/Engines.js";
import type { FigureProps } from "./figures/figure.js";
import { LowerBound } from "./figures/LowerBound.js";
import { sliding } from "./figures/Sliding.js";
import { slowSearch } from "./figures/SlowSearch.js";
import type { Prose } from "./prose/index.js";

export interface Question {
  choices: readonly number[];
  /** The core works it out, so that it cannot disagree with the figure. */
  answer(): number;
}

export interface Chapter {
  id: keyof Prose["chapters"];
  Figure: FunctionComponent<FigureProps>;
  /** Without one, the chapter asks the reader to try something in the figure. */
  question?: Question;
}

const building = { view: "build", convention: "pi", panels: "table why" };
const searching = { view: "search", convention: "pi", panels: "search" };
const checking = { view: "check", convention: "pi" };
const END = { step: undefined };

const howKmpWorks: Chapter[] = [
  {
    id: "slow",
    Figure: slowSearch({ word: "aaab", text: "aaaaaab" }, { entry: 1, step: 4 }),
    question: { choices: [1, 2, 3, 4], answer: () => comparisonsOn("aaab", "aaaaaab", "no-table", 4) },
  },
  {
    id: "slide",
    Figure: sliding({ known: "ababa", rest: "c" }),
    question: { choices: [1, 2, 3, 4, 5], answer: () => slideAfter("ababa") },
  },
  {
    id: "borders",
    Figure: sliding({ known: "abaabaa" }),
    question: { choices: [1, 2, 3, 4, 7], answer: () => tableEntry("abaabaa", "pi", 7) },
  },
  {
    id: "table",
    Figure: embedded({ ...building, word: "ababac", step: "4" }, { step: "5" }),
    question: { choices: [0, 1, 2, 3], answer: () => tableEntry("ababac", "pi", 5) },
  },
  {
    id: "build",
    Figure: embedded({ ...building, word: "aabaaab", step: "5" }, { step: "6" }),
    question: { choices: [0, 1, 2, 3], answer: () => tableEntry("aabaaab", "pi", 6) },
  },
  { id: "fill", Figure: embedded({ exercise: "fill", level: "1", seed: "1", panels: "table" }) },
  {
    id: "search",
    Figure: embedded({ ...searching, word: "abcabd", text: "abcabcabd", step: "1.6" }, { step: "1" }),
    question: { choices: [1, 2, 3, 5], answer: () => slideAfter("abcab") },
  },
  {
    id: "doomed",
    Figure: embedded(
      { ...searching, word: "aaaab", text: "aaacaaaab", panels: "search why", step: "1.4" },
      END,
    ),
    question: { choices: [1, 2, 3, 4], answer: () => comparisonsOn("aaaab", "aaacaaaab", "plain", 4) },
  },
  {
    id: "strong",
    Figure: embedded({ ...building, convention: "strong", word: "ababaa", step: "3.1" }, { step: "3" }),
    question: { choices: [-1, 0, 1], answer: () => tableEntry("ababaa", "strong", 3) },
  },
  { id: "conventions", Figure: Conventions },
];

const NESTED = "0 1 0 1 2 3 4 5";

const whichTablesExist: Chapter[] = [
  {
    id: "valid",
    Figure: embedded({ ...checking, values: "0 0 1 2 2", panels: "table why", step: "1" }, END),
    question: { choices: [2, 3, 4, 5], answer: () => firstFault("0 0 1 2 2") },
  },
  {
    id: "tree",
    Figure: embedded(
      { ...checking, values: "0 0 1 2 3 1", panels: "table tree", step: "4" },
      { step: "5.1" },
    ),
    question: { choices: [1, 2, 3, 4], answer: () => tableEntry("ababaa", "next-one-based", 5) },
  },
  {
    id: "candidates",
    Figure: embedded({ ...checking, values: `${NESTED} 3`, panels: "table tree", step: "9.1" }, END),
    question: { choices: [1, 2, 3], answer: () => allowedAfter(NESTED)[1] ?? 0 },
  },
  { id: "spot", Figure: embedded({ exercise: "spot", level: "2", seed: "1", panels: "table why" }) },
  {
    id: "forest",
    Figure: embedded({ ...checking, values: NESTED, panels: "tree forest", step: "5" }, { step: "6" }),
    question: { choices: [1, 2, 3], answer: () => tableEntry("aabaabaa", "nextval", 6) },
  },
  {
    id: "bits",
    Figure: embedded(
      { ...checking, values: "0 0 1 1 2 3 2", panels: "table bits", step: "6" },
      { step: "7.4" },
    ),
    question: { choices: [1, 2, 3], answer: () => allowedAfter("0 0 1 1 2 3").filter(Boolean).length },
  },
  {
    id: "slopes",
    Figure: embedded({
      ...checking,
      convention: "strong",
      values: "0 -1 1 0 -1 1 1",
      panels: "table slopes",
      step: "6",
    }),
  },
];

const whatCheckingCosts: Chapter[] = [
  { id: "counts", Figure: Counts, question: { choices: [3, 4, 5, 8], answer: () => firstNeeding(3) } },
  { id: "memory", Figure: LowerBound },
  { id: "engines", Figure: Engines },
];

export const parts: { id: keyof Prose["parts"]; chapters: Chapter[] }[] = [
  { id: "kmp", chapters: howKmpWorks },
  { id: "tables", chapters: whichTablesExist },
  { id: "costs", chapters: whatCheckingCosts },
];
