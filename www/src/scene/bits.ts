// The bits lane: each position's candidates, one bit for each depth in T′.

import type { Picture } from "../model/picture.js";
import { fitted } from "./cell.js";
import type { Columns } from "./columns.js";
import { heading, type Panel, swatch } from "./panel.js";
import { box, clamp, type Drawn, MARKED, range, type Scene, text } from "./shapes.js";

const ROW = 25;
const MARGIN = 5;
/** Up to this many rows are always drawn, so that the lane keeps its height from step to step. */
const MOST_RESERVED_ROWS = 6;

export const bitsPanel: Panel = {
  place: "lane",
  heading({ words }) {
    const say = words.panels.bits;
    return heading(say.title, swatch(say.set, { fill: "text" }), say.depth);
  },
  scene: bitsScene,
};

function bitsScene(picture: Picture, columns: Columns): Scene {
  const { frame, marks, analysis } = picture;
  const say = picture.words.panels.bits;
  const positions = columns.between(1, picture.nodes);
  const inView = positions
    .flatMap((position) => picture.candidates(position))
    .map((candidate) => picture.depth(candidate));
  const reserved = clamp(analysis.extent.forestLevels, 2, MOST_RESERVED_ROWS);
  const rows = range(1, Math.max(reserved, marks.bit ?? 0, ...inView));
  const height = rows.length * ROW + 2 * MARGIN;
  const y = (depth: number): number => MARGIN + (depth - 0.5) * ROW;
  const current = frame.borders?.position;

  const bit = (position: number, depth: number, candidate: number | undefined): Drawn[] => {
    const marked = position === current && depth === marks.bit;
    const size = fitted(`${candidate}`, columns.cell, 12.5);
    return [
      marked && box(0, y(depth), columns.cell + 2, ROW - 1, { ...MARKED, fill: "markSoft" }),
      box(
        0,
        y(depth),
        columns.cell - (marked ? 6 : 2),
        ROW - (marked ? 8 : 4),
        { fill: candidate ? "text" : "sunken" },
        4,
      ),
      candidate !== undefined && text(0, y(depth), candidate, { mono: true, size, ink: "surface" }),
    ];
  };
  const column = (position: number): Drawn => {
    const candidates = picture.candidates(position);
    const outline =
      position === current ? { stroke: "accent" as const, weight: 2 } : position === marks.source && MARKED;
    const shapes = [
      outline && box(0, height / 2, columns.pitch + 1, height - 3, outline, 6),
      ...rows.flatMap((depth) =>
        bit(
          position,
          depth,
          candidates.find((candidate) => picture.depth(candidate) === depth),
        ),
      ),
    ];
    return columns.column(position, height, shapes, { candidates: candidates.join(" ") });
  };
  const describe = (position: number) => ({
    position: picture.label(position),
    candidates: picture.candidates(position),
  });

  return {
    width: columns.width,
    height,
    shapes: [...rows.map((depth) => columns.rowName(y(depth), say.row({ depth }))), ...positions.map(column)],
    description: say.description({ columns: positions.map(describe) }),
  };
}
