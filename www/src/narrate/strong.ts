// The sentences of the steps that check a value of π′.

import type { Slope } from "../core.js";
import { at, type Picture } from "../model/picture.js";
import { count, list } from "../words/en/grammar.js";
import { signed } from "../words/format.js";

/** What the current value has done to the last slope, as in "1 drop and 3 splits". */
export function adjustments({ dropCount, splitCount }: Slope): string {
  const made = [dropCount && count(dropCount, "drop"), splitCount && count(splitCount, "split")];
  return list(made.filter((text) => text !== 0));
}

export function strongSentence(picture: Picture): string | undefined {
  const { moment, frame } = picture;
  const { slope, position } = frame;
  if (!slope) return undefined;
  const label = (place: number): number => picture.label(place);
  const entry = (place: number): string => `π′[${signed(label(place))}] = ${signed(picture.typed(place))}`;
  const stretch = (from: number, length: number): string =>
    `π′[${signed(label(from))}${length > 1 ? `…${label(from + length - 1)}` : ""}]`;
  const start = label(slope.start);

  switch (moment.kind) {
    case "quick": {
      const source = moment.top === 0 ? "is −1" : `repeats ${entry(moment.top)}`;
      const premise = `Quick check: if the border of length ${moment.top} keeps growing, π′[${label(position)}] ${source}`;
      return moment.passed
        ? `${premise}, and so it is: the slope stays.`
        : `${premise}, but it is ${signed(picture.value)}: the slope must change.`;
    }
    case "height":
      if (moment.excess > 0) {
        return `Height query: ${entry(moment.position)} lies above the slope, which allows a border of at most ${at(frame.pi, moment.position)} there.`;
      }
      return moment.excess === 0
        ? `Height query: ${entry(moment.position)} lies on the slope, so the border must stop growing after letter ${label(moment.position)}.`
        : `Height query: every value from position ${start} on lies below the slope, so nothing stops its border from growing.`;
    case "compare": {
      if (moment.length === 0)
        return "Value query: the slope would end where it starts, so there is nothing to compare.";
      const [own, source] = [stretch(slope.start, moment.length), stretch(slope.head, moment.length)];
      const aside = slope.head === 0 ? " (the entry before the table counts as −1)" : "";
      if (moment.mismatch === 0)
        return `Value query: ${own} repeats ${source}${aside}, as a growing border demands.`;
      return `Value query: ${own} should repeat ${source}${aside}, but ${entry(moment.mismatch)} where the slope needs ${signed(picture.typed(at(frame.pi, moment.mismatch)))}.`;
    }
    case "drop":
      return `Drop: the border at letter ${start} cannot have length ${moment.from}, so the slope falls to the next candidate, ${moment.to}.`;
    case "split":
      return `Split: π is now fixed up to letter ${label(moment.end)}, and a new slope starts at letter ${start} with the longest other border, of length ${moment.head}.`;
    case "settle":
      return `${entry(position)} is ${outcome(picture, slope)}.`;
    default:
      return undefined;
  }
}

function outcome(picture: Picture, slope: Slope): string {
  const start = picture.label(slope.start);
  switch (picture.frame.reason) {
    case null:
      return `accepted after ${adjustments(slope)}, and the last slope now starts at letter ${start}, at height ${slope.head}`;
    case "above-slope":
      return `rejected: a value lies above the slope from letter ${start}, and a slope can only fall`;
    case "slope-mismatch":
      return `rejected: the slope from letter ${start} can fall no further without passing under a value, and it does not fit`;
    case "no-lower-slope":
      return `rejected: the slope from letter ${start} does not fit, and it already starts at 0`;
    case "too-many-letters":
      return "rejected: the slopes fit, but their word has more letters than the bound allows";
    default:
      return "rejected: no value of π′ is below −1";
  }
}
