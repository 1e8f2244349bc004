// The steps that follow a given word. Positions come as the reader counts them.

import { signed } from "../format.js";
import { count, quote } from "./grammar.js";

type Letter = string | undefined;
type Comparison = { here: number; length: number; next: number; letter: Letter };
type Difference = { letter: Letter; right: number; given: number };

const premise = ({ length, next, letter }: Comparison): string =>
  `The border of length ${length} is followed by letter ${next}, ${quote(letter)}`;
const instead = ({ right, given }: Difference): string => `it is ${signed(right)}, not ${signed(given)}`;

export const wordSteps = {
  grows: (facts: Comparison) =>
    `${premise(facts)}, and letter ${facts.here} is the same, so the border grows.`,
  cannotGrow: (facts: Comparison & { own: Letter }) =>
    `${premise(facts)}, but letter ${facts.here} is ${quote(facts.own)}, so the border cannot grow.`,
  fallBack: ({ from, to }: { from: number; to: number }) =>
    `The table itself gives the next shorter border to try: π[${from}] = ${to}.`,
  writeFirst: ({ here }: { here: number }) => `A single letter has only the empty border, so π[${here}] = 0.`,
  writeZero: ({ here }: { here: number }) => `No border could grow, so π[${here}] = 0.`,
  write: ({ here, value }: { here: number; value: number }) =>
    `The longest border that could grow now has length ${value}, so π[${here}] = ${value}.`,
  longestExtended: (facts: Difference) =>
    `The value comes from the longest border that ${quote(facts.letter)} can extend: ${instead(facts)}.`,
  noneExtended: (facts: Difference) =>
    `No border can grow by ${quote(facts.letter)}, which settles the value: ${instead(facts)}.`,
  allExtended: (facts: Difference) =>
    `Every border is followed by ${quote(facts.letter)} too, which settles the value: ${instead(facts)}.`,
  onlyEmptyDiffers: (facts: Difference) =>
    `No border of a letter or more is followed by a letter other than ${quote(facts.letter)}, which settles the value: ${instead(facts)}.`,
  longestDiffering: (facts: Difference) =>
    `The value comes from the longest border that is followed by a letter other than ${quote(facts.letter)}: ${instead(facts)}.`,
  surplus: ({ letters }: { letters: number }) =>
    `The word has only ${count(letters, "letter")}, so its table has ended before this value.`,
};
