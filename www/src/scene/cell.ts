// A box with a value or a letter in it.

import { letterInk } from "./palette.js";
import { box, cross, type Drawn, type Lettering, MARKED, type Paint, text } from "./shapes.js";

export type CellState = "plain" | "current" | "later" | "wrong" | "pending" | "derived";

export const looks: Record<CellState, Paint & Lettering> = {
  plain: { fill: "surface", stroke: "line" },
  current: { fill: "accentSoft", stroke: "accent", weight: 2, bold: true },
  later: { fill: "sunken", ink: "muted" },
  wrong: { fill: "badSoft", stroke: "bad", weight: 2, ink: "bad", bold: true },
  pending: { fill: "surface", stroke: "edge", dashed: true, ink: "muted" },
  derived: { fill: "surface" },
};

export interface CellPlace {
  x?: number;
  y: number;
  width: number;
  height: number;
}

/** The size at which monospaced text fits a cell. */
export function fitted(content: string, width: number, size: number): number {
  return Math.min(size, (width - 3) / (0.6 * content.length));
}

export function valueCell(place: CellPlace, content: string, state: CellState, marked = false): Drawn[] {
  const { x = 0, y, width, height } = place;
  const { ink, bold, ...paint } = looks[state];
  const highlight = marked && state !== "wrong" ? { ...MARKED, fill: "markSoft" as const } : {};
  return [
    box(x, y, width, height, { ...paint, ...highlight }),
    text(x, y, content, { mono: true, ink, bold, size: fitted(content, width, height > 26 ? 16 : 14) }),
    state === "wrong" && box(x + width / 2 - 2, y - height / 2 + 1, 11, 11, { fill: "surface" }),
    state === "wrong" && cross(x + width / 2 - 2, y - height / 2 + 1),
  ];
}

export function letterCell(place: CellPlace, letter: string | undefined, outline: Paint = {}): Drawn[] {
  const { x = 0, y, width, height } = place;
  return [
    box(x, y, width, height, { fill: letterInk(letter), ...outline }),
    text(x, y, letter ?? "?", { mono: true, size: 14, ink: letter === undefined ? "muted" : "text" }),
  ];
}
