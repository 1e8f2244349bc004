// The one sentence of each step, and its title.

import type { Picture } from "../model/picture.js";
import { piSentence } from "./pi.js";
import { strongSentence } from "./strong.js";
import { wordSentence } from "./word.js";

export function sentence(picture: Picture): string {
  const { moment, frame, analysis } = picture;
  const say = picture.words.stepping;
  if (moment.kind === "constant")
    return (frame.reason ? say.wrongConstant : say.constant)({ first: analysis.definition.first ?? 0 });
  return piSentence(picture) ?? strongSentence(picture) ?? wordSentence(picture) ?? say.empty;
}

/** Where the step stands. */
export function stepTitle(picture: Picture): string {
  const { entry, step, steps } = picture.cursor;
  const say = picture.words.stepping;
  return entry === 0 ? say.noSteps : say.title({ position: picture.label(entry), step, steps });
}

/** The title, with the value of π or π′ that the user's value stands for, if those differ. */
export function translatedTitle(picture: Picture): string {
  const { analysis, frame, cursor } = picture;
  const { definition } = analysis;
  if (definition.id === definition.core || picture.followsWord || frame.position === 0)
    return stepTitle(picture);
  return picture.words.stepping.translatedTitle({
    ...cursor,
    position: picture.label(cursor.entry),
    typed: analysis.value(cursor.entry) ?? 0,
    core: analysis.coreName,
    corePosition: picture.label(frame.position),
    value: picture.value,
  });
}
