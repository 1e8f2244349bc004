// The sentences of the steps that follow a given word.

import { at, type Picture } from "../model/picture.js";
import { count, quote } from "../words/en/grammar.js";
import { signed } from "../words/format.js";

export function wordSentence(picture: Picture): string | undefined {
  const { moment, frame, analysis, cursor } = picture;
  const here = picture.label(frame.position);
  const letter = (position: number): string => quote(picture.letter(position));

  switch (moment.kind) {
    case "extend": {
      const next = moment.border + 1;
      const premise = `The border of length ${moment.border} is followed by letter ${picture.label(next)}, ${letter(next)}`;
      return moment.passed
        ? `${premise}, and letter ${here} is the same, so the border grows.`
        : `${premise}, but letter ${here} is ${letter(frame.position)}, so the border cannot grow.`;
    }
    case "fall-back":
      return `The table itself gives the next shorter border to try: π[${picture.label(moment.from)}] = ${moment.to}.`;
    case "write":
      if (frame.position === 1) return `A single letter has only the empty border, so π[${here}] = 0.`;
      return moment.value === 0
        ? `No border could grow, so π[${here}] = 0.`
        : `The longest border that could grow now has length ${moment.value}, so π[${here}] = ${moment.value}.`;
    case "differ": {
      const right = at(analysis.report.expected ?? [], cursor.entry);
      const given = at(analysis.values, cursor.entry);
      return `${rule(picture, right - analysis.definition.offset)}: it is ${signed(right)}, not ${signed(given)}.`;
    }
    case "surplus":
      return `The word has only ${count(analysis.word?.length ?? 0, "letter")}, so its table has ended before this value.`;
    default:
      return undefined;
  }
}

/** What decides the value that the word has here, which is a border's `length`. */
function rule(picture: Picture, length: number): string {
  const { frame, analysis } = picture;
  const decisive = frame.borders?.position ?? 0;
  const letter = quote(picture.letter(decisive));
  if (decisive <= frame.position) {
    return length > 0
      ? `The value comes from the longest border that ${letter} can extend`
      : `No border can grow by ${letter}, which settles the value`;
  }
  if (length < 0) return `Every border is followed by ${letter} too, which settles the value`;
  return length === 0 && analysis.definition.needsWord
    ? `No border of a letter or more is followed by a letter other than ${letter}, which settles the value`
    : `The value comes from the longest border that is followed by a letter other than ${letter}`;
}
