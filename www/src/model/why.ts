// What the current value says about the letters, or why it fails, for the columns in view.

import type { Why } from "../core.js";
import type { Picture } from "./picture.js";

/** Any window gives the same sentences and marks. This one is for those who draw no columns. */
const ANY_WINDOW = { first: 1, count: 24 };

const asked = new WeakMap<Picture, Map<string, Why>>();

export function whyOf(picture: Picture, { first, count } = ANY_WINDOW): Why {
  const { entry, step } = picture.cursor;
  const known = asked.get(picture) ?? new Map<string, Why>();
  const key = `${first} ${count}`;
  const why = known.get(key) ?? picture.analysis.kept().why(entry, step, first, count);
  asked.set(picture, known.set(key, why));
  return why;
}

/** Whether the picture shows a proof, so that its letters are the forced ones and not a witness's. */
export function showsProof({ atEnd, analysis }: Picture): boolean {
  return atEnd && Boolean(analysis.report.rejection?.proof);
}
