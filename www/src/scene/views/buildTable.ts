// The word, the reader's own values, and the tables as far as they are built.

import type { BuildColumn } from "../../core.js";
import type { BuildShot } from "../../model/course.js";
import { signed, visible } from "../../words/format.js";
import { type CellPlace, looks, valueCell } from "../cell.js";
import { heading, swatch } from "../panel.js";
import { type Drawn, MARKED, type Scene, text } from "../shapes.js";
import { LETTER_HEIGHT, slideLetter } from "../slide.js";
import type { Strip } from "../strip.js";
import { type Lane, ruler } from "./board.js";
import { isChoosing, letterLook } from "./buildWhy.js";

interface Row {
  id: string;
  name: string;
  height: number;
  content(column: Column): string | undefined;
  draw(place: CellPlace, content: string | undefined, column: Column): Drawn[];
}

/** A table may end before its word does, and then only the letter is there. */
type Column = Pick<BuildColumn, "entry"> & Partial<BuildColumn>;

const RULER = 20;
const GAP = 4;
const VALUE_HEIGHT = 30;

const written = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : signed(value);
const isStrong = ({ course }: BuildShot): boolean => course.given.convention === course.outline.pair.strong;

export function tableRowNames(shot: BuildShot): string[] {
  return [shot.words.views.position, ...rowsOf(shot).map(({ name }) => name)];
}

export function buildTableLane(shot: BuildShot): Lane {
  const { building: say, views } = shot.words;
  return {
    name: "table",
    heading: heading(
      say.table,
      swatch(say.current, { fill: "accentSoft", stroke: "accent", weight: 2 }),
      swatch(say.looked, MARKED),
      !shot.atEnd && swatch(say.pending, looks.pending),
      shot.course.given.own.length > 0 && swatch(views.wrong, { fill: "badSoft", stroke: "bad", weight: 2 }),
      isStrong(shot) && say.sameMeans({ strong: shot.name(shot.course.outline.pair.strong) }),
    ),
    scene: (strip) => scene(shot, strip),
  };
}

function scene(shot: BuildShot, strip: Strip): Scene {
  const { views } = shot.words;
  let height = RULER;
  const rows = rowsOf(shot).map((row) => {
    height += row.height + GAP;
    return { ...row, y: height - row.height / 2 - GAP };
  });
  const known = shot.within(strip).columns;
  const columns = strip
    .between(1, strip.total)
    .map((entry): Column => known[entry - strip.first] ?? { entry });

  const drawn = columns.map((column) => {
    const cells = rows.map((row) => ({ row, content: row.content(column) }));
    const shapes = cells.flatMap(({ row, content }) =>
      row.draw({ y: row.y, width: strip.cell, height: row.height }, content, column),
    );
    const data = Object.fromEntries(cells.map(({ row, content }) => [row.id, content]));
    const placed = strip.column(column.entry, height, shapes, data);
    const spoken = cells.flatMap(({ row, content }) => (content ? [{ row: row.name, content }] : []));
    const position = { row: views.position, content: `${shot.label(column.entry)}` };
    if (placed.link) placed.link.name = views.column({ cells: [position, ...spoken] });
    return placed;
  });
  const describe = (row: Row): string =>
    views.row({ row: row.name, cells: columns.flatMap((column) => row.content(column) ?? []) });
  return {
    width: strip.width,
    height: height + 2,
    shapes: [
      strip.rowName(RULER / 2, views.position),
      ...ruler(strip, RULER / 2, strip.total, (position) => shot.label(position)),
      ...rows.map(({ y, name }) => strip.rowName(y, name)),
      ...drawn,
    ],
    description: rows.map(describe).join(" "),
  };
}

function rowsOf(shot: BuildShot): Row[] {
  const hasOwn = shot.course.given.own.length > 0;
  return [
    wordRow(shot),
    plainRow(shot),
    ...(isStrong(shot) ? [sameRow(shot), strongRow(shot)] : []),
    ...(hasOwn ? [ownRow(shot)] : []),
  ];
}

function wordRow(shot: BuildShot): Row {
  return {
    id: "word",
    name: shot.words.building.word,
    height: LETTER_HEIGHT,
    content: ({ entry }) => visible(shot.course.word[entry - 1] ?? "") || undefined,
    draw: (place, letter, { entry }) => (letter ? slideLetter(place, letter, letterLook(shot, entry)) : []),
  };
}

/** A row of the right tables. `read` are the entries that the step looks at. */
function tableRow(shot: BuildShot, kind: "plain" | "strong", current: boolean, read: unknown[]): Row {
  const { course, cursor } = shot;
  return {
    id: kind,
    name: shot.name(course.outline.pair[kind]),
    height: VALUE_HEIGHT,
    content: (column) => written(column[kind]),
    draw: (place, content, { entry }) => {
      if (entry > course.steps.entries) return [];
      const state = entry === cursor.entry && current ? "current" : content ? "plain" : "pending";
      return valueCell(place, content ?? "?", state, read.includes(entry));
    },
  };
}

function plainRow(shot: BuildShot): Row {
  const { step } = shot.frame;
  if (isChoosing(shot) || step.kind === "last") return tableRow(shot, "plain", false, [shot.cursor.entry]);
  const attempt = step.kind === "extend" ? step.attempt : undefined;
  return tableRow(shot, "plain", true, [(attempt?.fallBack ?? attempt?.from)?.entry]);
}

function strongRow(shot: BuildShot): Row {
  const { step, value } = shot.frame;
  return tableRow(shot, "strong", value !== undefined, [step.kind === "skip" && step.source]);
}

function sameRow({ words }: BuildShot): Row {
  return {
    id: "same",
    name: words.building.same,
    height: 14,
    content: ({ skips }) =>
      skips === undefined ? undefined : skips ? words.building.yes : words.building.no,
    draw: ({ y }, answer) => [answer !== undefined && text(0, y, answer, { size: 12.5, ink: "muted" })],
  };
}

function ownRow({ course, words }: BuildShot): Row {
  return {
    id: "own",
    name: words.views.yours,
    height: VALUE_HEIGHT,
    content: ({ entry, own }) => (course.outline.blanks.includes(entry) ? "?" : written(own)),
    draw: (place, content, { wrong }) =>
      content ? valueCell(place, content, wrong ? "wrong" : "plain") : [],
  };
}
