// The table lane: the user's values, what they mean, and the word.

import { at, type Picture } from "../model/picture.js";
import { coreName, rowName } from "../narrate/conventions.js";
import { shorten, signed, visible } from "../words/format.js";
import { type CellPlace, type CellState, letterCell, valueCell } from "./cell.js";
import { type Columns, columnCount } from "./columns.js";
import { box, type Drawn, MARKED, type Paint, type Scene, stroke, text } from "./shapes.js";

interface Row {
  id: string;
  name: string;
  height: number;
  content(position: number): string | undefined;
  draw(place: CellPlace, content: string, position: number): Drawn[];
}

const GAP = 4;

export function tableScene(picture: Picture, columns: Columns): Scene {
  let height = 0;
  const rows = rowsOf(picture).map((row) => {
    height += row.height + GAP;
    return { ...row, y: height - row.height / 2 - GAP / 2 };
  });
  height += 2;

  const positions = columns.between(1, columnCount(picture));
  const drawn = positions.map((position) => {
    const filled = rows.flatMap((row) => {
      const content = row.content(position);
      return content === undefined ? [] : [{ row, content }];
    });
    const shapes = filled.flatMap(({ row, content }) =>
      row.draw({ y: row.y, width: columns.cell, height: row.height }, content, position),
    );
    const data = Object.fromEntries(filled.slice(1).map(({ row, content }) => [row.id, content]));
    const column = columns.column(position, height, shapes, data);
    if (column.link) column.link.name = filled.map(({ row, content }) => `${row.name} ${content}`).join(", ");
    return column;
  });

  const describe = (row: Row): string => `${row.name}: ${positions.map(row.content).join(" ").trim()}.`;
  const coreRow = rows.find(({ id }) => id === "core") ?? rows[1];
  return {
    width: columns.width,
    height,
    shapes: [
      ...rows.map(({ y, name }) => columns.rowName(y, name)),
      ...drawn,
      ...moreColumns(picture, columns, rows[0]?.y ?? 0),
      ...(coreRow ? stretches(picture, columns, coreRow.y, coreRow.height) : []),
    ],
    description: rows.map(describe).join(" "),
  };
}

/** An arrow at each end beyond which the table goes on. */
function moreColumns(picture: Picture, columns: Columns, y: number): Drawn[] {
  const arrow = (x: number, side: number): Drawn =>
    stroke([x, y], [-2 * side, -4, 2 * side, 0, -2 * side, 4], { stroke: "accent", weight: 2 });
  const end = Math.min(columns.x(columns.last) + columns.pitch / 2 + 2, columns.width - 4);
  return [
    columns.first > 1 && arrow(columns.gutter - 2, -1),
    columns.last < columnCount(picture) && arrow(end, 1),
  ];
}

function rowsOf(picture: Picture): Row[] {
  const { definition, word, view, computing } = picture.analysis;
  const translated = computing ? definition.id !== "pi" : definition.id !== definition.core;
  const hasWrongEntry = view.wrongEntries.some((entry) => entry <= picture.analysis.values.length);
  const rows = [
    positionRow(picture),
    userRow(picture, !translated),
    hasWrongEntry && expectedRow(picture),
    translated && coreRow(picture),
    picture.strong && copyRow(picture),
    word && wordRow(picture, word),
    (!word || (picture.strong && !hasWrongEntry)) && witnessRow(picture),
  ];
  return rows.filter((row) => typeof row === "object");
}

function positionRow(picture: Picture): Row {
  return {
    id: "index",
    name: "position",
    height: 17,
    content: (position) => `${picture.label(position)}`,
    draw: ({ y }, content) => [text(0, y, content, { size: 11.5, ink: "muted" })],
  };
}

function userRow(picture: Picture, isCore: boolean): Row {
  const { analysis, cursor, frame, marks } = picture;
  const { view, report, computing, stray, definition } = analysis;
  const values = computing ? (report.expected ?? []) : analysis.values;
  const state = (entry: number): CellState => {
    if (entry > values.length) return view.pending === null ? "wrong" : "pending";
    if (computing && !isCore) return "plain";
    if (entry === cursor.entry) return frame.reason ? "wrong" : "current";
    if (entry < cursor.entry) return "plain";
    return !computing && view.wrongEntries.includes(entry) ? "wrong" : "later";
  };
  const content = (entry: number): string | undefined => {
    if (computing && isCore && entry === cursor.entry && !frame.decided) return "?";
    if (entry <= values.length) return signed(at(values, entry));
    return entry === values.length + 1 && stray !== undefined ? visible(shorten(stray, 3)) || "?" : undefined;
  };
  return {
    id: "value",
    name: rowName(definition.id),
    height: 34,
    content,
    draw: (place, shown, entry) =>
      valueCell(place, shown, state(entry), isCore && marks.values.includes(entry)),
  };
}

function expectedRow({ analysis }: Picture): Row {
  const expected = analysis.report.expected ?? [];
  return {
    id: "right",
    name: "right",
    height: 22,
    content: (entry) => (entry <= expected.length ? signed(at(expected, entry)) : undefined),
    draw: (place, content, entry) =>
      analysis.view.wrongEntries.includes(entry)
        ? [
            box(0, place.y, place.width, place.height, { fill: "goodSoft", stroke: "good", weight: 1.5 }),
            text(0, place.y, content, { mono: true, size: 14, ink: "good", bold: true }),
          ]
        : valueCell(place, content, "derived"),
  };
}

function coreRow({ analysis, frame, marks }: Picture): Row {
  const values = analysis.computing ? frame.pi : frame.typed;
  return {
    id: "core",
    name: analysis.computing ? "π" : `as ${coreName(analysis.definition)}`,
    height: 24,
    content: (position) => (position <= values.length ? signed(at(values, position)) : undefined),
    draw: (place, content, position) =>
      valueCell(
        place,
        content,
        position === frame.position ? "current" : "plain",
        marks.values.includes(position),
      ),
  };
}

/** Under the last slope, the earlier value that each position repeats while the border grows. */
function copyRow(picture: Picture): Row {
  const { frame, marks, moment } = picture;
  const start = frame.slope?.start ?? Infinity;
  const end = marks.stretch ? start + marks.stretch.length - 1 : frame.position;
  const failed = moment.kind === "quick" && !moment.passed ? frame.position : marks.stretch?.mismatch;
  return {
    id: "copy",
    name: "copies",
    height: 22,
    content: (position) =>
      position >= start && position <= end ? signed(picture.typed(at(frame.pi, position))) : undefined,
    draw: (place, content, position) =>
      valueCell(
        place,
        content,
        position === failed ? "wrong" : "pending",
        marks.stretch !== undefined || (moment.kind === "quick" && position === frame.position),
      ),
  };
}

function wordRow(picture: Picture, word: readonly string[]): Row {
  const marked = picture.strong && !picture.followsWord ? [] : picture.marks.letters;
  return {
    id: "word",
    name: "word",
    height: 24,
    content: (position) => word[position - 1] && visible(word[position - 1] ?? ""),
    draw: (place, letter, position) => letterCell(place, letter, marked.includes(position) ? MARKED : {}),
  };
}

function witnessRow(picture: Picture): Row {
  const start = picture.frame.slope?.start ?? Infinity;
  const outline = (position: number): Paint => {
    if (picture.marks.letters.includes(position)) return MARKED;
    return position >= start ? { stroke: "accent", dashed: true } : {};
  };
  return {
    id: "letter",
    name: picture.analysis.word ? "inferred" : "word",
    height: 24,
    content: (position) => picture.letter(position),
    draw: (place, letter, position) => letterCell(place, letter, outline(position)),
  };
}

/** Brackets over the values that a value query copies, and under those it compares them with. */
function stretches({ marks, frame }: Picture, columns: Columns, y: number, height: number): Drawn[] {
  const { slope } = frame;
  const length = marks.stretch?.length ?? 0;
  if (!slope) return [];
  const bar = (from: number, side: number, paint: Paint): Drawn => {
    const shown = columns.between(Math.max(from, 1), from + length - 1);
    const middle = (columns.x(shown[0] ?? 0) + columns.x(shown.at(-1) ?? 0)) / 2;
    return (
      shown.length > 0 && box(middle, y + (side * height) / 2, shown.length * columns.pitch - 4, 4, paint, 2)
    );
  };
  return [bar(slope.head, -1, { fill: "mark" }), bar(slope.start, 1, { fill: "accent" })];
}
