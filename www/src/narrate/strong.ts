// Picks the sentence, and its facts, for each step that checks a value of π′.

import type { Picture } from "../model/picture.js";

export function strongSentence(picture: Picture): string | undefined {
  const { moment, frame } = picture;
  const { slope } = frame;
  if (!slope) return undefined;
  const say = picture.words.strongSteps;
  const label = (position: number): number => picture.label(position);
  const entry = (position: number) => ({ position: label(position), value: picture.typed(position) });
  const stretch = (from: number, length: number) => ({ from: label(from), to: label(from + length - 1) });
  const [start, own] = [label(slope.start), entry(frame.position)];

  switch (moment.kind) {
    case "quick": {
      const source = moment.top === 0 ? undefined : entry(moment.top);
      return (moment.passed ? say.quickPasses : say.quickFails)({ length: moment.top, own, source });
    }
    case "height": {
      const highest = entry(moment.position);
      if (moment.excess < 0) return say.below({ start, highest, gap: -moment.excess });
      return moment.excess > 0
        ? say.above({ highest, most: picture.pi(moment.position) })
        : say.touches({ highest });
    }
    case "compare": {
      const { length, mismatch } = moment;
      if (length === 0) return say.nothingToCompare;
      const compared = {
        own: stretch(slope.start, length),
        source: stretch(slope.head, length),
        early: slope.head === 0,
      };
      if (mismatch === 0) return say.repeats(compared);
      const border = picture.pi(mismatch);
      return say.differs({
        ...compared,
        found: entry(mismatch),
        needed: picture.typed(border),
        letter: label(mismatch + 1),
        original: label(border + 1),
      });
    }
    case "drop":
      return say.drop({ start, from: moment.from, to: moment.to });
    case "split":
      return say.split({ end: label(moment.end), start, head: moment.head });
    case "settle":
      switch (frame.reason) {
        case null:
          return say.accepted({
            own,
            start,
            head: slope.head,
            drops: slope.dropCount,
            splits: slope.splitCount,
          });
        case "above-slope":
          return say.aboveSlope({ own, start });
        case "slope-mismatch":
          return say.slopeMismatch({ own, start });
        case "no-lower-slope":
          return say.noLowerSlope({ own, start });
        case "too-many-letters":
          return say.tooManyLetters({ own, start });
        default:
          return say.tooLow({ own, start });
      }
    default:
      return undefined;
  }
}
