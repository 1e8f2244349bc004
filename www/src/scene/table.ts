// The table lane: the user's values, what they mean, and the word.

import type { Picture } from "../model/picture.js";
import { shorten, signed, visible } from "../words/format.js";
import { type CellPlace, type CellState, letterCell, looks, valueCell } from "./cell.js";
import { type Columns, columnCount, invitesValue } from "./columns.js";
import { type Heading, heading, type Panel, swatch } from "./panel.js";
import { box, type Drawn, MARKED, type Paint, type Scene, text, textWidth } from "./shapes.js";
import { forcedRow } from "./why-letters.js";

interface Row {
  id: string;
  name: string;
  height: number;
  content(position: number): string | undefined;
  draw(place: CellPlace, content: string, position: number): Drawn[];
  /** What its cell adds to the name of a column, and shows while that is pointed at. */
  explain?(position: number, y: number, valuesY: number): { sentence: string; reveals: Drawn[] } | undefined;
}

const GAP = 4;

const UNSETTLED: Paint = { stroke: "accent", dashed: true };
const SOURCE: Paint = { fill: "mark" };
const TARGET: Paint = { fill: "accent" };

export const tablePanel: Panel = { place: "lane", heading: tableHeading, scene: tableScene };

/** A result has no use for π or π′ if it only compares with a word, or shows a proof in place of the slopes. */
function needsCore({ resting, followsWord, analysis, strong, showsProof }: Picture): boolean {
  return !resting || analysis.computing || !(followsWord || (strong && showsProof));
}

/** The accepted entries that the proof on show rests on. */
function citedEntries({ resting, showsProof, analysis, cursor }: Picture): number[] {
  const lines = (resting && showsProof && analysis.report.rejection?.proof) || [];
  return lines.map(({ entry }) => entry).filter((entry) => entry !== cursor.entry);
}

function tableHeading(picture: Picture): Heading {
  const { analysis, words, strong, resting } = picture;
  const forced = picture.showsProof;
  const say = words.panels.table;
  const { definition } = analysis;
  const mapping = definition.needsWord
    ? say.restricted
    : say.mapping({ ...definition, core: analysis.coreName });
  const bar = (text: string, paint: Paint) => ({
    text,
    sample: box(0, 0, 15, 4, paint, 2),
    isAbsent: !picture.marks.stretch?.length,
  });
  return heading(
    say.title,
    definition.id !== definition.core && needsCore(picture)
      ? mapping
      : resting && !forced && analysis.wordLength === 0 && say.witness,
    forced && words.proofs.forcedNames,
    citedEntries(picture).length > 0 && swatch(say.cited, MARKED),
    !resting && swatch(say.current, looks.current),
    !resting && swatch(say.looked, MARKED),
    !resting && !strong && swatch(say.later, looks.later, picture.cursor.entry >= analysis.entries),
    strong && !(resting && (forced || picture.followsWord)) && swatch(say.unsettled, UNSETTLED),
    strong && !resting && bar(say.source, SOURCE),
    strong && !resting && bar(say.target, TARGET),
  );
}

function tableScene(picture: Picture, columns: Columns): Scene {
  const say = picture.words.panels.table;
  let height = 0;
  const rows = rowsOf(picture, columns).map((row) => {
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
    const [explained] = filled.flatMap(({ row }) => row.explain?.(position, row.y, rows[1]?.y ?? 0) ?? []);
    const name = say.column({ cells: filled.map(({ row, content }) => ({ row: row.name, content })) });
    if (column.link) {
      column.link.name = explained ? picture.words.proofs.explained({ name, ...explained }) : name;
      column.link.reveals = explained?.reveals ?? [];
    }
    return column;
  });

  const describe = (row: Row) => ({ row: row.name, content: positions.map(row.content).join(" ").trim() });
  const coreRow = rows.find(({ id }) => id === "core") ?? rows[1];
  return {
    width: columns.width,
    height,
    shapes: [
      ...rows.flatMap(({ y, name }) => nameOfRow(columns, y, name)),
      ...drawn,
      ...invitation(picture, columns, rows[1]),
      ...columns.arrows(rows[0]?.y ?? 0),
      ...(coreRow ? stretches(picture, columns, coreRow.y, coreRow.height) : []),
    ],
    description: say.description({ rows: rows.map(describe) }),
  };
}

function invitation(
  picture: Picture,
  columns: Columns,
  row: { y: number; height: number } | undefined,
): Drawn[] {
  const entry = picture.analysis.entries + 1;
  if (!row || !invitesValue(picture) || !columns.shows(entry)) return [];
  const { invitation: words } = picture.words.panels.table;
  const x = columns.x(entry);
  const after = x + columns.pitch / 2 + 6;
  return [
    ...valueCell({ ...row, x, width: columns.cell }, "?", "pending"),
    after + textWidth(words) < columns.width && text(after, row.y, words, { anchor: "start", ink: "muted" }),
  ];
}

/** A name that the gutter has no room for takes two lines: it breaks before a bracket, or at its last space. */
function nameOfRow(columns: Columns, y: number, name: string): Drawn[] {
  const end = name.search(/\p{Ps}| (?=[^ \p{Ps}]*$)/u);
  if (end < 0 || textWidth(name, 12) <= columns.gutter - 8) return [columns.rowName(y, name)];
  return [columns.rowName(y - 7, name.slice(0, end)), columns.rowName(y + 7, name.slice(end).trim())];
}

function rowsOf(picture: Picture, columns: Columns): Row[] {
  const { definition, wordLength, hasWrongValue, computing } = picture.analysis;
  const translated = computing ? definition.id !== "pi" : definition.id !== definition.core;
  const hasBlanks = picture.analysis.report.blanks.length > 0;
  const rows = [
    positionRow(picture),
    userRow(picture, !translated),
    hasWrongValue ? expectedRow(picture) : hasBlanks && !picture.showsProof && filledRow(picture),
    translated && needsCore(picture) && coreRow(picture),
    picture.strong && !picture.resting && copyRow(picture),
    wordLength > 0 && wordRow(picture),
    (wordLength === 0 || (picture.strong && !hasWrongValue)) &&
      (picture.showsProof ? forcedRow(picture, picture.why(columns), columns) : witnessRow(picture)),
  ];
  return rows.filter((row) => typeof row === "object");
}

function positionRow(picture: Picture): Row {
  return {
    id: "index",
    name: picture.words.panels.table.position,
    height: 17,
    content: (position) => `${picture.label(position)}`,
    draw: ({ y }, content) => [text(0, y, content, { size: 12, ink: "muted" })],
  };
}

function userRow(picture: Picture, isCore: boolean): Row {
  const { analysis, cursor, frame, marks } = picture;
  const { view, computing, stray, definition } = analysis;
  const length = computing ? analysis.expectedEntries : analysis.entries;
  const isBlank = (entry: number) => analysis.report.blanks.some((blank) => blank.entry === entry);
  const marked = [...citedEntries(picture), ...(isCore ? marks.values : [])];
  const state = (entry: number): CellState => {
    if (isBlank(entry) && !analysis.isWrong(entry) && (picture.resting || entry !== cursor.entry))
      return "pending";
    if (entry > length) return view.pending === null ? "wrong" : "pending";
    if (computing && !isCore) return "plain";
    if (entry === cursor.entry) return frame.reason ? "wrong" : "current";
    if (entry < cursor.entry) return "plain";
    return !computing && picture.atEnd && analysis.isWrong(entry) ? "wrong" : "later";
  };
  const content = (entry: number): string | undefined => {
    // A value that is being computed does not show before the step that finds it.
    const found = cursor.entry - Number(!frame.decided);
    if (computing && !picture.atEnd && entry > found) return entry === cursor.entry ? "?" : undefined;
    const value = computing ? analysis.expected(entry) : analysis.value(entry);
    if (value !== undefined) return isBlank(entry) ? "?" : signed(value);
    return entry === length + 1 && stray !== undefined ? visible(shorten(stray, 3)) || "?" : undefined;
  };
  return {
    id: "value",
    name: definition.name,
    height: 34,
    content,
    draw: (place, shown, entry) => valueCell(place, shown, state(entry), marked.includes(entry)),
  };
}

function expectedRow({ analysis, words, atEnd, cursor }: Picture): Row {
  const known = atEnd ? analysis.expectedEntries : cursor.entry - 1;
  return {
    id: "right",
    name: words.panels.table.right,
    height: 22,
    content: (entry) => (entry <= known ? signed(analysis.expected(entry) ?? 0) : undefined),
    draw: (place, content, entry) =>
      analysis.isWrong(entry)
        ? [
            box(0, place.y, place.width, place.height, { fill: "goodSoft", stroke: "good", weight: 1.5 }),
            text(0, place.y, content, { mono: true, size: 14, ink: "good", bold: true }),
          ]
        : valueCell(place, content, "derived"),
  };
}

/** The one filling of the blanks that the other panels draw. */
function filledRow({ analysis, words, cursor }: Picture): Row {
  const blanks = new Set(analysis.report.blanks.map(({ entry }) => entry));
  return {
    id: "filled",
    name: words.proofs.filled,
    height: 22,
    content: (entry) =>
      blanks.has(entry) && entry <= cursor.entry ? signed(analysis.value(entry) ?? 0) : undefined,
    draw: (place, content) => valueCell(place, content, "derived"),
  };
}

function coreRow(picture: Picture): Row {
  const { analysis, frame, marks } = picture;
  const length = analysis.computing ? picture.piLength : picture.typedLength;
  const value = (position: number): number =>
    analysis.computing ? picture.pi(position) : picture.typed(position);
  return {
    id: "core",
    name: analysis.computing ? "π" : picture.words.panels.table.asCore({ core: analysis.coreName }),
    height: 24,
    content: (position) => (position <= length ? signed(value(position)) : undefined),
    draw: (place, content, position) =>
      valueCell(
        place,
        content,
        position !== frame.position ? "plain" : frame.reason ? "wrong" : "current",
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
    name: picture.words.panels.table.copies,
    height: 22,
    content: (position) =>
      position >= start && position <= end ? signed(picture.typed(picture.pi(position))) : undefined,
    draw: (place, content, position) =>
      valueCell(
        place,
        content,
        position === failed ? "wrong" : "pending",
        marks.stretch !== undefined || (moment.kind === "quick" && position === frame.position),
      ),
  };
}

function wordRow(picture: Picture): Row {
  const marked = picture.strong && !picture.followsWord ? [] : picture.marks.letters;
  return {
    id: "word",
    name: picture.words.panels.table.word,
    height: 24,
    content: (position) => visible(picture.analysis.letter(position) ?? "") || undefined,
    draw: (place, letter, position) => letterCell(place, letter, marked.includes(position) ? MARKED : {}),
  };
}

function witnessRow(picture: Picture): Row {
  const start = picture.frame.slope?.start ?? Infinity;
  const outline = (position: number): Paint => {
    if (picture.marks.letters.includes(position)) return MARKED;
    return position >= start ? UNSETTLED : {};
  };
  return {
    id: "letter",
    name: picture.words.panels.table.letters,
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
  return [bar(slope.head, -1, SOURCE), bar(slope.start, 1, TARGET)];
}
