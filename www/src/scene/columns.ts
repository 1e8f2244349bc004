// The columns that the lanes share. Only those in view are drawn.

import type { Picture } from "../model/picture.js";
import type { PanelName } from "../model/settings.js";
import { isNarrow, Strip } from "./strip.js";

/** Whether an empty cell after the table asks for one more value. */
export function invitesValue({ analysis, resting }: Picture): boolean {
  return resting && analysis.wordLength === 0 && analysis.stray === undefined && !analysis.rejected;
}

/** How many columns hold something at some step. */
export function columnCount(picture: Picture): number {
  const { analysis, strong, shift } = picture;
  const { entries, wordLength, expectedEntries, stray } = analysis;
  const typed =
    entries + Math.max(Number(stray !== undefined || invitesValue(picture)), Number(strong) - shift);
  return Math.max(typed, wordLength, expectedEntries, 1);
}

export class Columns extends Strip {
  /** The view follows the step, unless the user has scrolled the screen to `first`. */
  constructor(
    picture: Picture,
    width: number,
    /** The lanes that share them, from the top. */
    readonly lanes: readonly PanelName[],
    screen?: { first: number | undefined },
  ) {
    const narrow = isNarrow(width);
    const total = columnCount(picture);
    const notes =
      lanes.includes("borders") || picture.showsProof ? (narrow ? 52 : 106) + 8 * `${total}`.length : 8;
    const rightmost = (count: number): number => rightmostOfStep(picture, count);
    super(
      { total, gutter: narrow ? 70 : 92, notes, rightmost, scrolls: screen !== undefined },
      width,
      screen?.first,
    );
  }
}

/** The last column that the step needs in view. A step far back on a slope takes the view along. */
function rightmostOfStep(picture: Picture, count: number): number {
  const { frame, moment, cursor, analysis } = picture;
  if (picture.showsProof && (picture.resting || picture.layout === "all"))
    return Math.max(cursor.entry, frame.position + Number(picture.strong));
  const stray =
    (picture.atEnd && analysis.stray !== undefined && !frame.reason) || invitesValue(picture) ? 1 : 0;
  const newest = Math.max(cursor.entry + stray, picture.piLength);
  const isAboutStart =
    moment.kind === "drop" || moment.kind === "split" || (moment.kind === "height" && moment.excess < 0);
  const start = isAboutStart ? frame.slope?.start : undefined;
  const highest = moment.kind === "height" ? moment.position : frame.slope?.above;
  const subject = start ?? highest ?? (picture.marks.stretch?.mismatch || newest);
  return Math.min(newest, subject + count - 2);
}
