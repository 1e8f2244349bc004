// The steps that check a value of π′. Positions come as the reader counts them.

import { signed } from "../format.js";
import { count, list } from "./grammar.js";

export type Entry = { position: number; value: number };
export type Stretch = { from: number; to: number };
type Adjustments = { drops: number; splits: number };
type Quick = { length: number; own: Entry /** Undefined for the empty border. */; source: Entry | undefined };
type Compared = {
  own: Stretch;
  source: Stretch /** Whether `source` starts before the table. */;
  early: boolean;
};
type Settled = { own: Entry; start: number };

const entry = ({ position, value }: Entry): string => `π′[${signed(position)}] = ${signed(value)}`;
const stretch = ({ from, to }: Stretch): string => `π′[${signed(from)}${to > from ? `…${to}` : ""}]`;
const copies = ({ source, early }: Compared): string =>
  `${stretch(source)}${early ? " (the entry before the table counts as −1)" : ""}`;
const premise = ({ length, own, source }: Quick): string =>
  `Quick check: if the border of length ${length} keeps growing, π′[${own.position}] ${source ? `repeats ${entry(source)}` : "is −1"}`;

export const adjustments = ({ drops, splits }: Adjustments): string =>
  list([...(drops > 0 ? [count(drops, "drop")] : []), ...(splits > 0 ? [count(splits, "split")] : [])]);

export const strongSteps = {
  quickPasses: (facts: Quick) => `${premise(facts)}, and so it is: the slope stays.`,
  quickFails: (facts: Quick) =>
    `${premise(facts)}, but your value is ${signed(facts.own.value)}, so the last slope must change.`,
  above: ({ highest, most }: { highest: Entry; most: number }) =>
    `Height query: ${entry(highest)} lies above the slope, which allows a border of at most ${most} there.`,
  touches: ({ highest }: { highest: Entry }) =>
    `Height query: ${entry(highest)} has gap 0: it lies on the slope, so the border must stop growing after letter ${highest.position}.`,
  below: ({ start, highest, gap }: { start: number; highest: Entry; gap: number }) =>
    `Height query: the least gap is ${gap}, at ${entry(highest)}, so every value from position ${start} on lies below the slope and none ends it.`,
  nothingToCompare: "Value query: the slope would end where it starts, so there is nothing to compare.",
  repeats: (facts: Compared) =>
    `Value query: ${stretch(facts.own)} repeats ${copies(facts)}, as a growing border demands.`,
  differs: (facts: Compared & { found: Entry; needed: number; letter: number; original: number }) =>
    `Value query: ${stretch(facts.own)} should repeat ${copies(facts)}, but ${entry(facts.found)}; the slope makes letter ${facts.letter} equal letter ${facts.original}, and so needs ${signed(facts.needed)} there.`,
  drop: ({ start, from, to }: { start: number; from: number; to: number }) =>
    `Drop: the border at letter ${start} cannot have length ${from}, so the whole slope falls by ${from - to}, to start at the next candidate, ${to}.`,
  split: ({ end, start, head }: { end: number; start: number; head: number }) =>
    `Split: π is now fixed up to letter ${end}, and a new slope starts at letter ${start} with the longest other border, of length ${head}.`,
  accepted: (facts: Settled & Adjustments & { head: number }) =>
    `${entry(facts.own)} is accepted after ${adjustments(facts)}, and the last slope now starts at letter ${facts.start}, at height ${facts.head}.`,
  aboveSlope: ({ own, start }: Settled) =>
    `${entry(own)} is rejected: a value lies above the slope from letter ${start}, and a slope can only fall.`,
  slopeMismatch: ({ own, start }: Settled) =>
    `${entry(own)} is rejected: the slope from letter ${start} can fall no further without passing under a value, and it does not fit.`,
  noLowerSlope: ({ own, start }: Settled) =>
    `${entry(own)} is rejected: the slope from letter ${start} does not fit, and it already starts at 0.`,
  tooManyLetters: ({ own }: Settled) =>
    `${entry(own)} is rejected: the slopes fit, but their word has more letters than the bound allows.`,
  tooLow: ({ own }: Settled) => `${entry(own)} is rejected: no value of π′ is below −1.`,
};
