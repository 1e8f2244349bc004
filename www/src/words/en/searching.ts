// The search view.

import type { Flaw } from "../../core.js";
import { signed } from "../format.js";
import { count, grouped, list, quote } from "./grammar.js";

/** An entry such as π[3], and its value. */
type Entry = { name: string; value: number };
type Pairing = { position: number; seen: string; index: number; wanted: string };
/** `deciding` is the entry that the next step reads. */
type Ended = { deciding: string | undefined };
type Slide = {
  entry: Entry | undefined;
  matched: number;
  /** The letters that stay matched, or undefined if a letter of the text is passed. */
  kept: { letters: string; length: number } | undefined;
  by: number;
  /** What the plain table would have tried first. */
  skipped: { plain: string; letter: string; tries: number } | undefined;
  /** What the entry should be, if it is wrong. */
  right: number | undefined;
  misses: number | undefined;
};

const is = ({ name, value }: Entry): string => `${name} = ${signed(value)}`;
const sentences = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join(" ");
const decides = ({ deciding }: Ended): string | undefined =>
  deciding && `${deciding} now decides how far the pattern slides.`;
const moves = (by: number): string => (by < 0 ? `slides back by ${-by}` : `slides by ${by}`);

function slideItself({ entry, matched, kept, by }: Slide): string {
  if (!entry) return "Nothing had matched, so the pattern slides by 1, past this letter.";
  if (!kept)
    return `${is(entry)} means that nothing is worth trying here: the pattern ${moves(by)}, past this letter.`;
  // In some conventions the entry is one more or less than the number of letters.
  const less = entry.value - kept.length;
  const sum = less === 0 ? "" : `${signed(entry.value)} ${less > 0 ? "−" : "+"} ${Math.abs(less)} = `;
  const which = `${sum}${kept.length} of them${kept.length === 0 ? "" : `, ${quote(kept.letters)}`}`;
  const distance = by < 0 ? moves(by) : `slides by ${matched} − ${kept.length} = ${by}`;
  return `With ${count(matched, "letter")} matched, ${is(entry)} keeps ${which}. So the pattern ${distance}.`;
}

const flaws: Record<Flaw, string> = {
  misses: "misses a match",
  invents: "reports a match that is not there",
  loops: "makes the search loop for ever",
  outside: "points outside the pattern",
  lacks: "lacks an entry that the search needs",
};

export const searching = {
  comparison: ({ number }: { number: number }) => `Comparison ${grouped(number)}`,
  slideAfter: ({ number }: { number: number }) => `Slide after comparison ${grouped(number)}`,
  stuck: "The search is stuck",
  result: "Result",
  previousTry: "Previous try",
  nextTry: "Next try",
  watch: "Watch the search",

  equal: ({ position, seen, index, matched }: Pairing & { matched: number }) =>
    `Letter ${position} of the text and letter ${index} of the pattern are both ${quote(seen)}. That makes ${count(matched, "matched letter")}.`,
  found: (facts: Pairing & Ended & { start: number; instead: string | undefined }) =>
    sentences(
      `${quote(facts.seen)} equals the pattern’s last letter, so the pattern is ${facts.instead === undefined ? "found" : "reported"} at position ${signed(facts.start)}.`,
      facts.instead !== undefined &&
        `But the text has ${quote(facts.instead)} there: your table kept letters that do not match.`,
      decides(facts),
    ),
  differ: (facts: Pairing & Ended & { doomed: boolean; strong: string | undefined }) =>
    sentences(
      `Letter ${facts.position} of the text, ${quote(facts.seen)}, is not letter ${facts.index} of the pattern, ${quote(facts.wanted)}.`,
      facts.doomed &&
        `That was bound to fail, since ${quote(facts.wanted)} has just failed here${facts.strong ? `; ${facts.strong} skips such tries` : ""}.`,
      decides(facts),
    ),
  slide: (facts: Slide) =>
    sentences(
      slideItself(facts),
      facts.skipped &&
        `${facts.skipped.plain} would first try ${quote(facts.skipped.letter)} again, which has just failed: ${count(facts.skipped.tries, "comparison")} saved.`,
      facts.right !== undefined && `That entry should be ${signed(facts.right)}.`,
      facts.misses !== undefined && `The slide jumps over the match at position ${facts.misses}.`,
    ),
  slowSlide: "With no table, the pattern slides by 1, and all that was learnt is forgotten.",
  loops: ({ entry, right }: { entry: Entry; right: number }) =>
    `${is(entry)} leads to a comparison that has already been made, so the search would loop for ever. ${entry.value === right ? "An entry before it is wrong." : `It should be ${signed(right)}.`}`,
  outside: ({ entry, right }: { entry: Entry; right: number }) =>
    `${is(entry)} points outside the pattern, so a program would crash or read other memory. It should be ${signed(right)}.`,
  lacks: ({ name }: { name: string }) => `The search needs ${name}, and your table ends before it.`,
  noText: "Type a text to search.",
  done: (facts: {
    found: number;
    starts: number[];
    comparisons: number;
    letters: number;
    halted: boolean;
  }) => {
    const more = facts.found - facts.starts.length;
    const places = list([...facts.starts.map(signed), ...(more > 0 ? [`${grouped(more)} more`] : [])]);
    return sentences(
      facts.found === 0
        ? "The search reports no match."
        : `The search reports the pattern at position${facts.found > 1 ? "s" : ""} ${places}.`,
      facts.halted
        ? `It got stuck after ${count(facts.comparisons, "comparison")}.`
        : `It made ${count(facts.comparisons, "comparison")} on ${count(facts.letters, "letter")}.`,
    );
  },

  title: "Search",
  rule: ({
    underMismatch,
    offset,
    movesOn,
  }: {
    underMismatch: boolean;
    offset: number;
    movesOn: number | undefined;
  }) =>
    `the entry under the ${underMismatch ? "mismatch" : "last matched letter"}${
      offset === 0 ? "" : `, ${offset > 0 ? "less" : "plus"} ${Math.abs(offset)},`
    } is how many letters stay matched${movesOn === undefined ? "" : `; ${signed(movesOn)} slides past the mismatch`}`,
  text: "text",
  pattern: "pattern",
  tryNumber: ({ number, wasted }: { number: number; wasted: number }) =>
    wasted > 1 ? `tries ${number}–${number + wasted - 1}` : `try ${grouped(number)}`,
  moreTries: ({ tries }: { tries: number }) => `${count(tries, "other try is", "other tries are")} not drawn`,
  next: "next try",
  skipped: "skipped",
  skippedNote: ({ plain, tries }: { plain: string; tries: number }) =>
    `${plain} would try this${tries > 1 ? ` and ${grouped(tries - 1)} more` : ""}, in vain`,
  wastedNote: ({ strong, tries }: { strong: string; tries: number }) =>
    `${strong} skips ${tries > 1 ? `these ${tries}` : "this"}`,
  doomedNote: "bound to fail",
  slideNote: ({ by }: { by: number }) => moves(by),
  match: "match",
  missed: "missed",
  invented: "false match",
  placed: ({ start, matched, failed }: { start: number; matched: number; failed: boolean }) =>
    `The pattern stands at position ${signed(start)}, with ${count(matched, "matched letter")}${failed ? " and then a mismatch" : ""}.`,
  occurrence: ({ kind, start }: { kind: string; start: number }) => `Position ${signed(start)}: ${kind}.`,

  tallies: "Comparisons",
  talliesMean: "how often each letter of the text is compared",
  saved: ({ strong }: { strong: string }) => `${strong} saves here`,
  noTable: "no table",
  totals: "Comparisons in all",
  totalsSoFar: ({ letters }: { letters: number }) =>
    letters === 0 ? "Comparisons so far" : `Comparisons on the first ${count(letters, "letter")}`,
  savingIdea: ({ plain, strong }: { plain: string; strong: string }) =>
    `After a mismatch, ${plain} may try the very letter that has just failed. ${strong} never does.`,
  noSaving: ({ strong }: { strong: string }) => `On this text ${strong} saves nothing.`,
  stopsEarly: "With no table the search stops once the pattern no longer fits; with one it reads to the end.",
  showSaving: ({ strong }: { strong: string }) => `Show where ${strong} saves`,
  searchWith: ({ name }: { name: string }) => `Search with ${name}`,
  savingExample: "Show an example where it does",

  ownWrong: ({ name }: { name: string }) => `Your values are not the ${name} table of this pattern.`,
  mishap: ({ flaw, position }: { flaw: Flaw; position: number }) =>
    `Your table ${flaws[flaw]}, at position ${signed(position)}.`,
  exposure: ({ flaw, text }: { flaw: Flaw; text: string }) => `On ${quote(text)} it ${flaws[flaw]}.`,
  harmless: "Still, on every text it finds the right matches. Only the number of comparisons can differ.",
  show: "Show the step",
  searchThat: "Search that text",
};
