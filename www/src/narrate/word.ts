// Picks the sentence, and its facts, for each step that follows a given word.

import type { Picture } from "../model/picture.js";

export function wordSentence(picture: Picture): string | undefined {
  const { moment, frame, analysis } = picture;
  const say = picture.words.wordSteps;
  const here = picture.label(frame.position);

  switch (moment.kind) {
    case "extend": {
      const next = moment.border + 1;
      const facts = { here, length: moment.border, next: picture.label(next), letter: picture.letter(next) };
      return moment.passed
        ? say.grows(facts)
        : say.cannotGrow({ ...facts, own: picture.letter(frame.position) });
    }
    case "fall-back":
      return say.fallBack({ from: picture.label(moment.from), to: moment.to });
    case "write":
      if (frame.position === 1) return say.writeFirst({ here });
      return moment.value === 0 ? say.writeZero({ here }) : say.write({ here, value: moment.value });
    case "differ":
      return difference(picture);
    case "surplus":
      return say.surplus({ letters: analysis.wordLength });
    default:
      return undefined;
  }
}

/** What decides the value that the word has here. */
function difference(picture: Picture): string {
  const { frame, analysis, cursor } = picture;
  const say = picture.words.wordSteps;
  const decisive = frame.borders?.position ?? 0;
  const facts = {
    letter: picture.letter(decisive),
    right: analysis.expected(cursor.entry) ?? 0,
    given: analysis.value(cursor.entry) ?? 0,
  };
  const length = facts.right - analysis.definition.offset;
  if (decisive <= frame.position) return (length > 0 ? say.longestExtended : say.noneExtended)(facts);
  if (length < 0) return say.allExtended(facts);
  return (length === 0 && analysis.definition.needsWord ? say.onlyEmptyDiffers : say.longestDiffering)(facts);
}
