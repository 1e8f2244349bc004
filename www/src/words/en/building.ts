// The build view.

import { signed, term } from "../format.js";
import { count, quote } from "./grammar.js";

/** An entry such as π[3], and its value. With an `offset`, that is not the border's `length`. */
type Entry = { name: string; value: number };
type Plain = Entry & { length: number; offset: number };
type Letter = { position: number; letter: string };
type Test = { from: Plain; first: boolean; before: string; border: string; old: Letter; added: Letter };
type Choice = { plain: Entry; strong: Entry; failed: Letter; instead: Letter };

const is = ({ name, value }: Entry): string => `${name} = ${signed(value)}`;
const sum = (plain: Plain): string =>
  plain.offset === 0
    ? is(plain)
    : `${plain.name} = ${plain.length} ${term(plain.offset)} = ${signed(plain.value)}`;
const letter = ({ position, letter }: Letter): string => `letter ${position}, ${quote(letter)}`;

function opening({ from, first, before, border }: Test): string {
  const which = from.length === 0 ? "only the empty border" : `the border ${quote(border)}`;
  if (first) return `${sum(from)} says that ${quote(before)} has ${which}.`;
  return from.length === 0 ? "Only the empty border is left." : `Now try ${which}.`;
}

const comparison = ({ from, old }: Test): string =>
  from.length === 0 ? `The first letter, ${quote(old.letter)},` : `After it comes ${letter(old)}, which`;

const wouldTry = ({ plain, failed, instead }: Choice): string =>
  `If letter ${failed.position} fails in a search, ${is(plain)} tries letter ${instead.position} in its place.`;

export const building = {
  title: ({ entry, step, steps }: { entry: string; step: number; steps: number }) =>
    steps === 1 ? entry : `${entry}, step ${step} of ${steps}`,
  previousEntry: "Previous entry",
  nextEntry: "Next entry",
  watch: "Watch it being built",
  clickHint: "Click an entry to see why it is what it is.",
  rewound: ({ position }: { position: number }) =>
    `The table is rewound to entry ${position}. Entries marked “?” are still to come.`,
  whole: "Show the whole table",
  lowest: ({ restarts, movesOn }: { restarts: number; movesOn: number | undefined }) =>
    `After a mismatch in a search, ${signed(restarts)} tries the pattern’s first letter there${
      movesOn === undefined ? "" : `, and ${signed(movesOn)} slides the pattern past it`
    }.`,

  constant: ({ entry }: { entry: Entry }) =>
    `No letter stands before the first, so there is no border to measure. By agreement, ${is(entry)}.`,
  single: ({ letter, found }: { letter: string; found: Plain }) =>
    `A border is shorter than its word, so ${quote(letter)} has only the empty one: ${sum(found)}.`,
  grows: (facts: Test & { grown: string; found: Plain }) =>
    `${opening(facts)} ${comparison(facts)} equals the new letter ${facts.added.position}. So the longest border is now ${quote(facts.grown)}: ${sum(facts.found)}.`,
  fallsBack: (facts: Test & { next: Plain }) =>
    `${opening(facts)} ${comparison(facts)} is not the new ${letter(facts.added)}. So fall back to the longest border of ${quote(facts.border)}: by ${sum(facts.next)}, it has ${count(facts.next.length, "letter")}.`,
  runsOut: (facts: Test & { found: Plain }) =>
    `${opening(facts)} ${comparison(facts)} is not the new ${letter(facts.added)}. No border grows, so ${sum(facts.found)}.`,
  keep: (facts: Choice) =>
    `${wouldTry(facts)} They differ, ${quote(facts.failed.letter)} and ${quote(facts.instead.letter)}, so that is worth trying: ${facts.strong.name} = ${is(facts.plain)}.`,
  skip: (facts: Choice & { source: Entry | undefined }) =>
    `${wouldTry(facts)} But both are ${quote(facts.failed.letter)}, so that would fail too. ${
      facts.source
        ? `Skip it, and do what a failure of letter ${facts.instead.position} does: ${facts.strong.name} = ${is(facts.source)}.`
        : `Nothing is left to try, which is written ${is(facts.strong)}.`
    }`,
  last: ({ plain, strong }: { plain: Entry; strong: Entry }) =>
    `No letter follows that could fail, so there is nothing to skip: ${strong.name} = ${is(plain)}.`,
  movesOn: ({ sentence, value }: { sentence: string; value: number }) =>
    `${sentence} A ${signed(value)} slides the pattern past the mismatch.`,
  slipped: ({ sentence, given }: { sentence: string; given: number }) =>
    `${sentence} You wrote ${signed(given)}.`,

  table: "Table",
  current: "being found",
  looked: "this step reads it",
  pending: "still to come",
  word: "word",
  same: "same?",
  yes: "yes",
  no: "no",
  sameMeans: ({ strong }: { strong: string }) =>
    `“yes”: the letter to try is the same as the failed one, so ${strong} skips it`,

  why: "Why",
  whyMeans: "each new letter is tried after the last border, then after shorter ones",
  length: ({ length }: { length: number }) => `length ${length}?`,
  /** The first row that is shown, if longer tries are left out above it. */
  laterLength: ({ length }: { length: number }) => `… length ${length}?`,
  earlier: ({ tries }: { tries: number }) => `after ${count(tries, "longer try", "longer tries")}`,
  // Each note has a full wording, and then a short one for where that does not fit.
  growsNote: ({ grown, prefix, found }: { grown: string; prefix: string; found: Plain }) => [
    `${quote(grown)} starts and ends ${quote(prefix)}: ${sum(found)}`,
    sum(found),
    is(found),
  ],
  fallsBackNote: ({ old, added, next }: { old: string; added: string; next: Plain }) => [
    `${quote(old)} is not ${quote(added)}: fall back by ${is(next)}, and try length ${next.length + 1}`,
    `fall back, and try length ${next.length + 1}`,
    "fall back",
  ],
  runsOutNote: ({ old, added, found }: { old: string; added: string; found: Plain }) => [
    `${quote(old)} is not ${quote(added)}, and none is left: ${sum(found)}`,
    sum(found),
    is(found),
  ],
  keepNote: ({ plain }: { plain: Entry }) => [`different, so keep ${is(plain)}`, "keep"],
  skipNote: ({ source }: { source: Entry | undefined }) => [
    source ? `the same, so skip it and copy ${is(source)}` : "the same, so nothing is left to try",
    "skip",
  ],
  whyDescription: ({
    rows,
  }: {
    rows: readonly { name: string; letters: string; note: string | undefined }[];
  }) =>
    rows.map(({ name, letters, note }) => `${name} ${quote(letters)}: ${note}.`).join(" ") ||
    "Nothing is compared.",

  right: ({ name }: { name: string }) => `Your ${name} table is right.`,
  rightSoFar: ({ lacking }: { lacking: number }) => `Right so far, with ${count(lacking, "value")} to go.`,
  agrees: "Your values agree so far.",
  slip: ({ entry, given, right }: { entry: string; given: number; right: number }) =>
    `${entry} should be ${signed(right)}, not ${signed(given)}.`,
  surplus: ({ entries }: { entries: number }) =>
    `Your table is too long: this word’s has at most ${count(entries, "value")}.`,
  showWhy: "Show why",
  harm: "Search with your table",
  examPair: "Show next and nextval",
  addStrong: ({ strong }: { strong: string }) => `Show ${strong} too`,
  onlyPlain: ({ plain }: { plain: string }) => `Show only ${plain}`,
  strongIdea: ({ plain, strong }: { plain: string; strong: string }) =>
    `${strong} is made from ${plain}: it skips each try that is bound to fail.`,
};
