// Picks the sentence, and its facts, for each step that checks a value of π.

import type { Picture } from "../model/picture.js";

export function piSentence(picture: Picture): string | undefined {
  const { moment, frame, value } = picture;
  const say = picture.words.piSteps;
  const label = (position: number): number => picture.label(position);
  const letterAt = (position: number): string | undefined => picture.letter(position);
  const here = label(frame.position);
  // The father's position is also the length to which the longest border can grow.
  const most = picture.father(frame.position);
  const father = label(most);

  switch (moment.kind) {
    case "attach":
      return most === 0 ? say.root({ here }) : say.attach({ here, length: most - 1, father });
    case "copy":
      return say.copy({ here, father, copied: picture.candidates(most) });
    case "clear": {
      const { candidate, depth } = moment;
      if (candidate === 0) return say.clearNothing({ father });
      return say.clear({
        father,
        node: label(candidate),
        letter: letterAt(most),
        value: candidate,
        bit: depth,
      });
    }
    case "set":
      return say.set({ length: most, father, bit: moment.depth });
    case "range":
      if (!moment.in_range) return (most === 0 ? say.firstNotZero : say.outOfRange)({ here, value, most });
      if (!moment.always) return say.needsTests({ here, value, most });
      return (value === 0 ? say.zero : say.grows)({ here, value });
    case "ancestor-test":
      return (moment.child > 0 ? say.isAncestor : say.noAncestor)({
        here,
        node: label(value),
        length: value - 1,
      });
    case "child-test": {
      const facts = { node: label(value), child: label(moment.child), letter: letterAt(value) };
      return moment.passed
        ? say.childDiffers({ ...facts, other: letterAt(moment.child) })
        : say.childWins(facts);
    }
    case "bit-test": {
      const facts = { bit: moment.depth, letter: letterAt(value) };
      return moment.passed
        ? say.bitSet(facts)
        : say.bitClear({ ...facts, rival: label(picture.taker(value)) });
    }
    case "letter": {
      if (value > 0)
        return say.copiedLetter({ here, length: value, source: label(value), letter: letterAt(value) });
      const letter = letterAt(frame.position);
      if (most === 0) return say.firstLetter({ here, letter });
      const taken = picture.candidates(frame.position).map(letterAt).sort();
      return moment.passed ? say.freshLetter({ here, taken, letter }) : say.noLetterLeft({ here, taken });
    }
    case "attach-strong": {
      const facts = { here, letter: letterAt(frame.position) };
      return moment.father === 0
        ? say.strongRoot(facts)
        : say.attachStrong({ ...facts, father: label(moment.father) });
    }
    default:
      return undefined;
  }
}
