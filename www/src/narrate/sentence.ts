// The one sentence of each step.

import { at, type Picture } from "../model/picture.js";
import { signed } from "../words/format.js";
import { coreName } from "./conventions.js";
import { piSentence } from "./pi.js";
import { strongSentence } from "./strong.js";
import { wordSentence } from "./word.js";

export function sentence(picture: Picture): string {
  const { moment, frame, analysis } = picture;
  if (moment.kind === "constant") {
    const first = signed(analysis.definition.first ?? 0);
    return frame.reason
      ? `In this convention every table starts with ${first}, and this one does not.`
      : `In this convention every table starts with ${first}, which says nothing about the word.`;
  }
  return (
    piSentence(picture) ??
    strongSentence(picture) ??
    wordSentence(picture) ??
    "Type a value, and its steps appear here."
  );
}

/** Where the step stands, as in "Position 9, step 4 of 7". */
export function stepTitle(picture: Picture): string {
  const { entry, step, steps } = picture.cursor;
  return entry === 0 ? "No steps yet" : `Position ${picture.label(entry)}, step ${step} of ${steps}`;
}

/** The steps speak of π or π′, so in another convention this ties them to what was typed. */
export function translation(picture: Picture): string {
  const { analysis, frame, cursor } = picture;
  const { definition } = analysis;
  if (definition.id === definition.core || picture.followsWord || frame.position === 0) return "";
  const typed = signed(at(analysis.values, cursor.entry));
  return ` (your ${typed} means ${coreName(definition)}[${picture.label(frame.position)}] = ${signed(picture.value)})`;
}
