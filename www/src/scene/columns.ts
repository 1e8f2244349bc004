// The columns that the lanes share. Only those in view are drawn.

import type { Picture } from "../model/picture.js";
import { box, clamp, type Drawn, type Group, group, HALO, range, type Text, text } from "./shapes.js";

const NARROW = 480;
const WIDEST_COLUMN = 46;

/** How many columns hold something at some step. */
export function columnCount({ analysis, strong, shift }: Picture): number {
  const { entries, wordLength, expectedEntries, stray } = analysis;
  const typed = entries + Math.max(Number(stray !== undefined), Number(strong) - shift);
  return Math.max(typed, wordLength, expectedEntries, 1);
}

export class Columns {
  readonly narrow: boolean;
  /** The room for the rows' names. */
  readonly gutter: number;
  /** From one column to the next. */
  readonly pitch: number;
  /** How many columns fit. */
  readonly count: number;
  /** The largest `first` that is of use. */
  readonly lastFirst: number;
  readonly first: number;

  /** The view follows the step, unless the user has scrolled to `first`. */
  constructor(
    picture: Picture,
    readonly width: number,
    hasNotes: boolean,
    first?: number,
  ) {
    this.narrow = width < NARROW;
    this.gutter = this.narrow ? 70 : 92;
    const total = columnCount(picture);
    const digits = `${total}`.length;
    const notes = hasNotes ? (this.narrow ? 52 : 106) + 8 * digits : 8;
    const room = width - this.gutter - notes;
    const narrowest = Math.max(this.narrow ? 27 : 30, 9 * digits + 10);
    this.pitch = clamp(Math.floor(room / total), narrowest, Math.max(narrowest, WIDEST_COLUMN));
    this.count = Math.floor((width - this.gutter) / this.pitch);

    const beforeNotes = Math.max(1, Math.floor(room / this.pitch));
    this.lastFirst = Math.max(1, total - beforeNotes + 1);
    this.first = clamp(first ?? rightmostOfStep(picture, beforeNotes) - beforeNotes + 1, 1, this.lastFirst);
  }

  get last(): number {
    return this.first + this.count - 1;
  }

  /** The width of a cell. */
  get cell(): number {
    return this.pitch - 4;
  }

  /** The middle of a column. */
  x(position: number): number {
    return this.gutter + (position - this.first + 0.5) * this.pitch;
  }

  shows(position: number): boolean {
    return position >= this.first && position <= this.last;
  }

  /** The positions in view, from `from` to `to`. */
  between(from: number, to: number): number[] {
    return range(Math.max(from, this.first), Math.min(to, this.last));
  }

  rowName(y: number, name: string): Text {
    return text(this.gutter - 8, y, name, { anchor: "end", ink: "muted", size: this.narrow ? 12 : 12.5 });
  }

  /** A column of a lane, linked to its position in the other panels. */
  column(position: number, height: number, shapes: readonly Drawn[], data: Group["data"] = {}): Group {
    const halo = box(0, height / 2, this.pitch, height - 2, HALO);
    return group(`${position}`, this.x(position), 0, shapes, { link: { position, halo }, data });
  }
}

/** The last column that the step needs in view. A step far back on a slope takes the view along. */
function rightmostOfStep(picture: Picture, count: number): number {
  const { frame, moment, cursor, analysis } = picture;
  const stray = picture.atEnd && analysis.stray !== undefined && !frame.reason ? 1 : 0;
  const newest = Math.max(cursor.entry + stray, picture.piLength);
  const moved = moment.kind === "drop" || moment.kind === "split" ? frame.slope?.start : undefined;
  const highest = moment.kind === "height" ? moment.position : frame.slope?.above;
  const subject = moved ?? highest ?? (picture.marks.stretch?.mismatch || newest);
  return Math.min(newest, subject + count - 2);
}
