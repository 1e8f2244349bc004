// The steps that check a value of π. Positions come as the reader counts them; lengths and values as they are.

import { signed } from "../format.js";
import { list, plural, quote } from "./grammar.js";

type Here = { here: number };
type Claim = Here & { value: number };
type Letter = string | undefined;
type Ancestry = Here & { node: number; length: number };
type Child = { node: number; child: number; letter: Letter };
type Fresh = Here & { taken: readonly Letter[] };

const claim = ({ here, value }: Claim): string => `π[${here}] = ${signed(value)}`;
const mustDiffer = ({ here, taken }: Fresh): string =>
  `To extend no border, letter ${here} must differ from ${list(taken.map(quote))}`;

export const piSteps = {
  root: ({ here }: Here) => `Nothing comes before letter ${here}, so node ${here} is the root of T.`,
  attach: ({ here, length, father }: Here & { length: number; father: number }) =>
    `The longest border so far has length ${length} and is followed by letter ${father}, so node ${here} goes under node ${father} in T.`,
  copy: ({ here, father, copied }: Here & { father: number; copied: readonly number[] }) =>
    copied.length === 0
      ? `Node ${here} copies the candidates of its father, node ${father}, which has none.`
      : `Node ${here} copies the candidates of its father, node ${father}: the ${plural(copied.length, "value")} ${list(copied)}.`,
  clearNothing: ({ father }: { father: number }) =>
    `π[${father}] is 0, so letter ${father} repeats no candidate’s letter and no bit is cleared.`,
  clear: ({
    father,
    node,
    letter,
    value,
    bit,
  }: {
    father: number;
    node: number;
    letter: Letter;
    value: number;
    bit: number;
  }) =>
    `Letters ${father} and ${node} are both ${quote(letter)} and the longer border wins, so the value ${value} is out: bit ${bit} is cleared.`,
  set: ({ length, father, bit }: { length: number; father: number; bit: number }) =>
    `The longest border may always grow, to length ${length}, and node ${father} has depth ${bit} in T′, so bit ${bit} is set.`,
  firstNotZero: (facts: Claim) =>
    `${claim(facts)} is rejected: a single letter has only the empty border, of length 0.`,
  outOfRange: (facts: Claim & { most: number }) =>
    `${claim(facts)} is rejected: a border here has a length from 0 to ${facts.most}.`,
  needsTests: (facts: Claim & { most: number }) =>
    `${claim(facts)} is neither 0 nor the longest possible, ${facts.most}, so it must pass three tests.`,
  zero: (facts: Claim) => `${claim(facts)} needs no test: a letter that extends no border gives 0.`,
  grows: (facts: Claim) => `${claim(facts)} needs no test: the longest border just grows by one letter.`,
  isAncestor: ({ here, node, length }: Ancestry) =>
    `Test 1 passes: node ${node} is above node ${here} in T, so there is a border of length ${length} to extend.`,
  noAncestor: ({ here, node, length }: Ancestry) =>
    `Test 1 fails: node ${node} is not above node ${here} in T, so there is no border of length ${length} to extend.`,
  childDiffers: ({ node, child, letter, other }: Child & { other: Letter }) =>
    `Test 2 passes: node ${node} and its child ${child} differ in their depth in T′, so their letters differ, ${quote(letter)} and ${quote(other)}.`,
  childWins: ({ node, child, letter }: Child) =>
    `Test 2 fails: node ${node} and its child ${child} have the same depth in T′, so both carry ${quote(letter)} and the longer border wins.`,
  bitSet: ({ bit, letter }: { bit: number; letter: Letter }) =>
    `Test 3 passes: bit ${bit} is set, so no longer border is followed by ${quote(letter)}.`,
  bitClear: ({ bit, rival, letter }: { bit: number; rival: number; letter: Letter }) =>
    `Test 3 fails: bit ${bit} is clear, as node ${rival} also carries ${quote(letter)} and its longer border wins.`,
  copiedLetter: ({
    here,
    length,
    source,
    letter,
  }: Here & { length: number; source: number; letter: Letter }) =>
    `The border of length ${length} makes letter ${here} a copy of letter ${source}: ${quote(letter)}.`,
  firstLetter: ({ here, letter }: Here & { letter: Letter }) =>
    `Letter ${here} may be anything, so it is ${quote(letter)}.`,
  freshLetter: (facts: Fresh & { letter: Letter }) =>
    `${mustDiffer(facts)}, so it is ${quote(facts.letter)}.`,
  noLetterLeft: (facts: Fresh) => `${mustDiffer(facts)}, and the bound allows no other letter.`,
  strongRoot: ({ here, letter }: Here & { letter: Letter }) =>
    `No node above ${here} in T has a letter other than ${quote(letter)}, so node ${here} is a root of T′.`,
  attachStrong: ({ here, letter, father }: Here & { letter: Letter; father: number }) =>
    `The nearest node above ${here} in T with a letter other than ${quote(letter)} is ${father}, so node ${here} goes under it in T′.`,
};
