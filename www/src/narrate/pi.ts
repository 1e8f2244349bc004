// The sentences of the steps that check a value of π.

import { at, type Picture } from "../model/picture.js";
import { list, quote } from "../words/en/grammar.js";
import { signed } from "../words/format.js";

export function piSentence(picture: Picture): string | undefined {
  const { moment, frame, value } = picture;
  const label = (position: number): number => picture.label(position);
  const letter = (position: number): string => quote(picture.letter(position));
  const here = label(frame.position);
  const father = at(frame.shape.fathers, frame.position);
  const claim = `π[${here}] = ${signed(value)}`;

  switch (moment.kind) {
    case "attach":
      return father === 0
        ? `Nothing comes before letter ${here}, so node ${here} is the root of T.`
        : `The longest border so far has length ${father - 1} and is followed by letter ${label(father)}, so node ${here} goes under node ${label(father)} in T.`;
    case "copy": {
      const copied = picture.candidates(father);
      return copied.length === 0
        ? `Node ${here} copies the candidates of its father, node ${label(father)}, which has none.`
        : `Node ${here} copies the candidates of its father, node ${label(father)}: the ${copied.length > 1 ? "values" : "value"} ${list(copied)}.`;
    }
    case "clear":
      return moment.candidate === 0
        ? `π[${label(father)}] is 0, so letter ${label(father)} repeats no candidate’s letter and no bit is cleared.`
        : `Letters ${label(father)} and ${label(moment.candidate)} are both ${letter(father)} and the longer border wins, so the value ${moment.candidate} is out: bit ${moment.depth} is cleared.`;
    case "set":
      return `The longest border may always grow, to length ${father}, and node ${label(father)} has depth ${moment.depth} in T′, so bit ${moment.depth} is set.`;
    case "range":
      if (!moment.in_range) {
        return father === 0
          ? `${claim} is rejected: a single letter has only the empty border, of length 0.`
          : `${claim} is rejected: a border here has a length from 0 to ${father}.`;
      }
      if (!moment.always)
        return `${claim} is neither 0 nor the father’s ${father}, so it must pass three tests.`;
      return value === 0
        ? `${claim} needs no test: a letter that extends no border gives 0.`
        : `${claim} needs no test: the longest border just grows by one letter.`;
    case "ancestor-test":
      return moment.child > 0
        ? `Test 1 passes: node ${label(value)} is above node ${here} in T, so there is a border of length ${value - 1} to extend.`
        : `Test 1 fails: node ${label(value)} is not above node ${here} in T, so there is no border of length ${value - 1} to extend.`;
    case "child-test":
      return moment.passed
        ? `Test 2 passes: node ${label(value)} and its child ${label(moment.child)} differ in their depth in T′, so their letters differ, ${letter(value)} and ${letter(moment.child)}.`
        : `Test 2 fails: node ${label(value)} and its child ${label(moment.child)} have the same depth in T′, so both carry ${letter(value)} and the longer border wins.`;
    case "bit-test":
      return moment.passed
        ? `Test 3 passes: bit ${moment.depth} is set, so no longer border is followed by ${letter(value)}.`
        : `Test 3 fails: bit ${moment.depth} is clear, as node ${label(picture.taker(value))} also carries ${letter(value)} and its longer border wins.`;
    case "letter": {
      if (value > 0)
        return `The border of length ${value} makes letter ${here} a copy of letter ${label(value)}: ${letter(value)}.`;
      if (father === 0) return `Letter ${here} may be anything, so it is ${letter(1)}.`;
      const taken = list(picture.candidates(frame.position).map(letter).sort());
      return moment.passed
        ? `To extend no border, letter ${here} must differ from ${taken}, so it is ${letter(frame.position)}.`
        : `To extend no border, letter ${here} must differ from ${taken}, and the bound allows no other letter.`;
    }
    case "attach-strong":
      return moment.father === 0
        ? `No node above ${here} in T has a letter other than ${letter(frame.position)}, so node ${here} is a root of T′.`
        : `The nearest node above ${here} in T with a letter other than ${letter(frame.position)} is ${label(moment.father)}, so node ${here} goes under it in T′.`;
    default:
      return undefined;
  }
}
