// The word slid under itself, or under a text: the one picture of borders, proofs, building and searching.

import { type CellPlace, fitted } from "./cell.js";
import { letterInk } from "./palette.js";
import { box, type Drawn, type Group, group, MARKED, type Paint, text } from "./shapes.js";

/** The columns that are in view. `Columns` is one; another may leave gaps. */
export interface Grid {
  /** The width of a cell. */
  readonly cell: number;
  /** The middle of a column. */
  x(column: number): number;
  /** The columns in view, from `from` to `to`. */
  between(from: number, to: number): number[];
}

/**
 * `match` and `clash` are comparisons that pass and fail, `known` is equal with no need to compare,
 * `marked` is being looked at, `faint` plays no part, and `open` is a letter that nothing has fixed yet.
 */
export type LetterLook = "plain" | "match" | "clash" | "known" | "marked" | "faint" | "open";

export const LETTER_OUTLINES: Record<LetterLook, Paint> = {
  plain: {},
  match: { stroke: "good", weight: 2 },
  clash: { stroke: "bad", weight: 2.5 },
  known: { stroke: "good", weight: 1.5, dashed: true },
  marked: MARKED,
  faint: { fill: "sunken" },
  open: { stroke: "edge", dashed: true },
};

export const LETTER_HEIGHT = 24;
/** The room that the numbers under a row take. */
export const NUMBER_HEIGHT = 14;

export interface Slide {
  /** The same key at the next step makes the row glide there. */
  key: string;
  /** The middle of the letters. */
  y: number;
  /** Letter k, counted from 1, stands in column `shift + k`. */
  shift: number;
  /** How many letters the row has. Only those in view are asked for. */
  length: number;
  /** Undefined draws a question mark. */
  letter(index: number): string | undefined;
  look?(index: number): LetterLook;
  /** The small number under a letter: its own position, as the reader counts. */
  number?(index: number): number | string;
}

export function slideRow(grid: Grid, slide: Slide): Group {
  const { key, y, shift, length } = slide;
  const shown = grid.between(shift + 1, shift + length);
  const origin = shown[0] === undefined ? 0 : grid.x(shown[0]);
  const shapes = shown.flatMap((column) => {
    const index = column - shift;
    const place = { x: grid.x(column) - origin, y: 0, width: grid.cell, height: LETTER_HEIGHT };
    const below = (LETTER_HEIGHT + NUMBER_HEIGHT) / 2 + 1;
    return [
      ...slideLetter(place, slide.letter(index), slide.look?.(index)),
      slide.number && text(place.x, below, slide.number(index), { size: 12, ink: "muted" }),
    ];
  });
  return group(key, origin, y, shapes, { moves: true, data: { slide: key, shift } });
}

/** One letter, of a slid row or of the row that it lies under. */
export function slideLetter(
  place: CellPlace,
  letter: string | undefined,
  look: LetterLook = "plain",
): Drawn[] {
  const { x = 0, y, width, height } = place;
  const content = letter ?? "?";
  return [
    box(x, y, width, height, { fill: letterInk(letter), ...LETTER_OUTLINES[look] }),
    text(x, y, content, {
      mono: true,
      size: fitted(content, width, 14),
      ink: look === "faint" || letter === undefined ? "muted" : "text",
      bold: look === "match" || look === "clash",
    }),
  ];
}
