// The borders lane: the prefix under each border, and the letter that each value would force.

import type { Border, Borders, Standing } from "../core.js";
import type { Picture } from "../model/picture.js";
import { signed, visible } from "../words/format.js";
import { letterCell } from "./cell.js";
import type { Columns } from "./columns.js";
import type { Ink } from "./palette.js";
import { heading, type Panel, swatch } from "./panel.js";
import { box, clamp, cross, type Drawn, group, type Scene, text, tick } from "./shapes.js";

const ROW = 25;
/** The most rows, that of 0 included. */
const MOST_ROWS = 8;

/** What a row says of its border. `short` is for narrow screens. */
interface Note {
  verdict: "good" | "bad" | "muted";
  long: string;
  short: string;
}

const VERDICTS: Record<Standing, Note["verdict"]> = {
  untried: "muted",
  "not-a-border": "bad",
  shadowed: "muted",
  allowed: "good",
  candidate: "good",
  "ruled-out": "bad",
  "other-letter": "good",
  "any-letter": "good",
  "no-letter-left": "bad",
  longest: "good",
  "none-will-do": "good",
  shorter: "muted",
  "wrong-letter": "bad",
  "same-letter": "bad",
};

export const bordersPanel: Panel = {
  place: "lane",
  heading(picture) {
    const say = picture.words.panels.borders;
    const { slope } = picture.frame;
    const idea = picture.followsWord ? say.ofWord : say.ofValues;
    return heading(
      say.title,
      slope ? say.ofSlope({ start: picture.label(slope.start) }) : idea,
      swatch(say.tested, { fill: "markSoft" }, picture.marks.border === undefined),
    );
  },
  scene: bordersScene,
};

function bordersScene(picture: Picture, columns: Columns): Scene {
  const { borders } = picture.frame;
  const say = picture.words.panels.borders;
  // As many as the deepest position needs, so that the lane keeps its height from step to step.
  const reserved = clamp(picture.analysis.extent.treeLevels, 2, MOST_ROWS);
  if (!borders)
    return { width: columns.width, height: reserved * ROW + 4, shapes: [], description: say.none };

  const { hidden } = borders;
  const rows = borders.rows.map((row) => ({ ...row, note: noteOn(picture, row) }));
  const more = hidden > 0 ? say.hidden({ borders: hidden }) : "";
  const height = Math.max(reserved, rows.length + Math.sign(hidden)) * ROW + 4;
  const description = say.description({
    position: picture.label(borders.position),
    rows: rows.map(({ length, note }) => ({ length, note: note.long })),
  });
  return {
    width: columns.width,
    height,
    shapes: [
      ...rows.map((row, index) => {
        const data = { length: row.length, verdict: row.note.verdict };
        return group(
          `row ${index}`,
          0,
          (index + 0.5) * ROW + 2,
          drawRow(picture, columns, borders, row, row.note),
          { data },
        );
      }),
      hidden > 0 &&
        text(columns.gutter, (rows.length + 0.5) * ROW + 2, more, {
          anchor: "start",
          ink: "muted",
          size: 12,
        }),
      ...columns.between(1, borders.position).map((position) => columns.column(position, height, [])),
    ],
    description: `${description} ${more}`.trim(),
  };
}

function noteOn(picture: Picture, { standing, length, written, ...border }: Border): Note {
  const say = picture.words.panels.borders;
  if (standing !== "shadowed") {
    const short = standing === "ruled-out" ? say.ruledOutShort : "";
    const isTested = standing === "untried" && length === picture.marks.border;
    return { verdict: VERDICTS[standing], long: isTested ? say.undecided : say.standings[standing], short };
  }
  // The note names the other row as that row names itself.
  const taker = border.taker + (written ?? length) - length;
  const rejected = picture.frame.reason !== null && length === picture.marks.border;
  return {
    verdict: rejected ? "bad" : VERDICTS[standing],
    long: say.taken({ taker, letter: picture.letter(length) }),
    short: say.takenShort({ taker }),
  };
}

function drawRow(picture: Picture, columns: Columns, borders: Borders, row: Border, note: Note): Drawn[] {
  const { length } = row;
  const { position } = borders;
  const place = (column: number) => ({ x: columns.x(column), y: 0, width: columns.cell, height: ROW - 3 });
  const outline: Ink = note.verdict === "muted" ? "edge" : note.verdict;
  const shift = position - length;
  const prefix = columns.between(shift + 1, position - 1).flatMap((column) => {
    const letter = picture.letter(column - shift);
    const differs = letter !== picture.letter(column);
    const corner = columns.x(column) + columns.cell / 2 - 5;
    return [
      ...letterCell(place(column), letter, differs ? { stroke: "bad", weight: 2 } : {}),
      differs && cross(corner, -5),
    ];
  });

  const named = picture.showsProof ? picture.letter(length) : visible(row.letter ?? "");
  const forced = (row.letter !== null && named) || (picture.followsWord ? "–" : "?");
  const inView = columns.shows(position);
  const noteX = (inView ? columns.x(position) + columns.pitch / 2 : columns.gutter) + 8;
  const hasRoom = position <= columns.last && noteX + 10 < columns.width;
  const icon = note.verdict === "good" ? tick : note.verdict === "bad" ? cross : undefined;
  const words = columns.narrow ? (icon && inView ? "" : note.short) : note.long;
  return [
    length === picture.marks.border &&
      box(columns.width / 2, 0, columns.width - 2, ROW, { fill: "markSoft" }),
    {
      ...columns.rowName(0, rowName(picture, row, columns.narrow)),
      ink: note.verdict,
      bold: length === picture.marks.border,
    },
    group("prefix", 0, 0, prefix),
    ...(inView
      ? letterCell(place(position), forced, {
          stroke: outline,
          weight: 1.8,
          ...(row.letter === null && { fill: "surface" }),
        })
      : []),
    hasRoom && icon?.(noteX + 2, 0),
    hasRoom &&
      text(noteX + (icon ? 11 : -2), 0, words, {
        anchor: "start",
        ink: note.verdict,
        size: 12,
      }),
  ];
}

function rowName({ words }: Picture, { length, written }: Border, narrow: boolean): string {
  const say = words.panels.borders;
  if (written === null) return say.piRow({ length });
  return narrow || signed(written).length > 4 ? signed(written) : say.valueRow({ value: written });
}
