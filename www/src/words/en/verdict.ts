// What the page adds to the core's verdict, or says in its place.

import { count, quote } from "./grammar.js";
import { adjustments } from "./strongSteps.js";

type Word = { word: string };
type Table = Word & { convention: string };
type Place = { position: number };
/** `letters` is undefined if the value speaks of the whole word. */
type Prefix = { letters: number | undefined };

const subject = ({ letters }: Prefix): string =>
  letters === undefined ? "the word" : `the prefix of ${count(letters, "letter")}`;

export const verdict = {
  pending: ({ text }: { text: string }) => `Keep typing: ${quote(text)} is not finished.`,
  couldGrow: "It could still grow into a value that is allowed here.",
  loneMinus: "A minus sign needs its digits.",
  blank: "Type a table to begin.",
  blankDetail: "Each value is checked as you type it. Or type a word, to see its table computed.",
  unreadable: "This cannot be checked.",
  unreadableAt: ({ line, column }: { line: number; column: number }) =>
    `This cannot be checked at line ${line}, column ${column}.`,
  computed: ({ convention, word }: Table) => `Below is the ${convention} table of ${quote(word)}.`,
  computedDetail: "Step through how it is computed, or type your own values to have them checked.",
  rightSoFar: ({ convention, word }: Table) => `Right so far for the ${convention} table of ${quote(word)}.`,
  toGo: ({ values }: { values: number }) => `${count(values, "more value")} to go.`,
  constant: "The first value is the same in every table of this convention.",
  adjusted: (made: { drops: number; splits: number }) =>
    `To take in the last value, the slopes needed ${adjustments(made)}.`,
  unadjusted: "The last value fits the last slope as it was.",
  noBorder: (prefix: Prefix) =>
    `The last value says that ${subject(prefix)} has no border but the empty one.`,
  border: (facts: Prefix & { border: string }) =>
    `The last value says that ${subject(facts)} starts and ends with ${quote(facts.border)}, and with nothing longer.`,

  checking: ({ position }: Place) => `Checking the value at position ${position}.`,
  comparing: ({ position, word }: Place & Word) =>
    `Checking the value at position ${position} against ${quote(word)}.`,
  computing: ({ position, word }: Place & Word) =>
    `Computing the value at position ${position} of ${quote(word)}.`,
  acceptedBefore: ({ values }: { values: number }) =>
    values === 0
      ? "The verdict comes with the last step."
      : `${count(values, "value is", "values are")} done. The verdict comes with the last step.`,
  showResult: "Back to the result",

  mayComeFirst: "May come first",
  mayComeNext: "May come next",
  allowedHere: "Allowed here",
  rightValue: "Right value",
};
