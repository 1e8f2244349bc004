// What follows from the input alone, whatever the step.

import {
  core,
  type Described,
  definitionOf,
  type Frame,
  type Report,
  type Request,
  type View,
} from "../core.js";
import type { Settings } from "./settings.js";
import { Steps } from "./steps.js";

/** How large the picture is at its last step, so that a panel can keep its size from step to step. */
export interface Extent {
  nodes: number;
  /** The levels of T. */
  deepest: number;
  /** The levels of T′. */
  deepestStrong: number;
  /** The largest value of π or π′. */
  highest: number;
}

export interface Analysis {
  view: View;
  /** The report that is drawn, which leaves out a pending number or unreadable text. */
  report: Report;
  definition: Described;
  /** The name of π or π′, whichever the convention writes down. */
  coreName: string;
  /** All the values, for what the user asks for once, such as a conversion. Scenes use `value`. */
  values: Int32Array;
  /** How many values the user gave. */
  entries: number;
  value(entry: number): number | undefined;
  /** How many letters the given word has; 0 if there is none. */
  wordLength: number;
  letter(position: number): string | undefined;
  /** How many values the word's own table has. */
  expectedEntries: number;
  expected(entry: number): number | undefined;
  /** Whether an entry differs from the word's. */
  isWrong(entry: number): boolean;
  /** Whether one of the user's values does. */
  hasWrongValue: boolean;
  /** Whether the last step rejects its value. */
  rejected: boolean;
  extent: Extent;
  /** Whether the word stands alone, so that its table is computed and not checked. */
  computing: boolean;
  /** The pending or unreadable text that follows the values. */
  stray: string | undefined;
  steps: Steps;
  frame(entry: number, step: number): Frame;
}

function extentOf({ shape, pi, typed }: Frame): Extent {
  const largest = (values: Int32Array): number => values.reduce((most, value) => Math.max(most, value), 0);
  const levels = new Int32Array(shape.fathers.length);
  shape.fathers.forEach((father, index) => {
    levels[index] = (levels[father - 1] ?? 0) + 1;
  });
  return {
    nodes: levels.length,
    deepest: largest(levels),
    deepestStrong: largest(shape.depths),
    highest: Math.max(largest(pi), largest(typed)),
  };
}

export function requestOf({ convention, word, maxLetters, zeroBased }: Settings): Request {
  return { convention, word, maxLetters, zeroBased };
}

export function viewOf(settings: Settings, caret?: number): View {
  return core().view(settings.values, requestOf(settings), settings.table - 1, caret);
}

/** `caret` is where the user is typing, if anywhere. */
export function analyse(settings: Settings, caret?: number): Analysis {
  const view = viewOf(settings, caret);
  const report = view.readable ?? view.report;
  const values = Int32Array.from(report.values ?? []);
  const word = report.word ?? undefined;
  const { lang } = settings.words;
  const definition = definitionOf(report.convention, lang);
  const letters = [...(word ?? "")];
  const subject = { convention: report.convention, word, maxLetters: settings.maxLetters };

  const steps = new Steps(report.error ? new Uint32Array() : core().stepCounts(values, subject));
  const last = steps.at(steps.total);
  const end = core().frame(values, subject, last.entry, last.step);
  return {
    view,
    report,
    definition,
    coreName: definitionOf(definition.core, lang).name,
    values,
    entries: values.length,
    value: (entry) => values[entry - 1],
    wordLength: letters.length,
    letter: (position) => letters[position - 1],
    expectedEntries: report.expected?.length ?? 0,
    expected: (entry) => report.expected?.[entry - 1],
    isWrong: (entry) => view.wrongEntries.includes(entry),
    hasWrongValue: view.wrongEntries.some((entry) => entry <= values.length),
    rejected: end.reason !== null,
    extent: extentOf(end),
    computing: word !== undefined && values.length === 0,
    stray: view.readable && view.fault ? settings.values.slice(...view.fault) : undefined,
    steps,
    frame: (entry, step) =>
      entry === last.entry && step === last.step ? end : core().frame(values, subject, entry, step),
  };
}
