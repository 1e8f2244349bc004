// The borders lane: the prefix under each border, and the letter that each value would force.

import type { Borders } from "../core.js";
import type { Picture } from "../model/picture.js";
import { signed } from "../words/format.js";
import { letterCell } from "./cell.js";
import type { Columns } from "./columns.js";
import type { Ink } from "./palette.js";
import { heading, type Panel, swatch } from "./panel.js";
import { box, clamp, cross, type Drawn, group, type Scene, text, tick } from "./shapes.js";

const ROW = 28;
/** The most rows, that of 0 included. */
const MOST_ROWS = 8;

/** What a row says of its border. `short` is for narrow screens. */
interface Note {
  verdict: "good" | "bad" | "muted";
  long: string;
  short: string;
}

export const bordersPanel: Panel = {
  place: "lane",
  heading(picture) {
    const say = picture.words.panels.borders;
    const { slope } = picture.frame;
    const idea = picture.followsWord ? say.ofWord : say.ofValues;
    return heading(
      say.title,
      slope ? say.ofSlope({ start: picture.label(slope.start) }) : idea,
      swatch(say.tested, { fill: "markSoft" }),
    );
  },
  scene: bordersScene,
};

function bordersScene(picture: Picture, columns: Columns): Scene {
  const { borders } = picture.frame;
  const say = picture.words.panels.borders;
  // As many as the deepest position needs, so that the lane keeps its height from step to step.
  const reserved = clamp(picture.analysis.extent.deepest, 2, MOST_ROWS);
  if (!borders)
    return { width: columns.width, height: reserved * ROW + 4, shapes: [], description: say.none };

  const { lengths, hidden } = chooseRows(picture, borders);
  const rows = lengths.map((length) => ({ length, note: noteOn(picture, borders, length) }));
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
      ...rows.map(({ length, note }, index) => {
        const data = { length, verdict: note.verdict };
        return group(
          `row ${index}`,
          0,
          (index + 0.5) * ROW + 2,
          drawRow(picture, columns, borders, length, note),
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

/** The lengths to draw, longest first: the one under test and its rival before any other. */
function chooseRows(
  picture: Picture,
  { ancestors, takers, position }: Borders,
): { lengths: number[]; hidden: number } {
  const tested = picture.marks.border ?? 0;
  const wanted = [0, tested > 0 && tested < position ? tested : 0, picture.taker(tested)];
  const fitsAll = ancestors.length < MOST_ROWS;
  const others = fitsAll ? ancestors : [...new Set(takers), ...ancestors.subarray(0, MOST_ROWS)];
  const lengths = [...new Set([...wanted, ...others])].slice(0, fitsAll ? undefined : MOST_ROWS - 1);
  const hidden = ancestors.length - lengths.filter((length) => picture.taker(length) > 0).length;
  return { lengths: lengths.sort((a, b) => b - a), hidden };
}

function noteOn(picture: Picture, borders: Borders, length: number): Note {
  const { frame } = picture;
  const say = picture.words.panels.borders;
  const taker = picture.taker(length);
  const note = (verdict: Note["verdict"], long: string, short = ""): Note => ({ verdict, long, short });
  if (length > 0 && taker === 0) return note("bad", say.notABorder);
  if (picture.followsWord) return noteAgainstWord(picture, borders, length);

  if (length === 0 && !borders.freshAllowed) return note("bad", say.noLetterLeft);
  const dropped = frame.slope && taker === length && length > frame.slope.head;
  if (dropped) return note("bad", say.ruledOut, say.ruledOutShort);
  if (length === 0) return note("good", borders.ancestors.length > 0 ? say.anotherLetter : say.anyLetter);
  if (taker === length) return note("good", frame.slope ? say.candidate : say.allowed);
  const rejected = frame.reason !== null && length === picture.marks.border;
  return note(
    rejected ? "bad" : "muted",
    say.taken({ taker, letter: picture.letter(length) }),
    say.takenShort({ taker }),
  );
}

/** With a word, its letter decides: the longest border followed by that letter grows. */
function noteAgainstWord(picture: Picture, { position, ancestors }: Borders, length: number): Note {
  const say = picture.words.panels.borders;
  const wantsOther = picture.strong && position > picture.frame.position;
  const matches = (border: number): boolean => picture.letter(border) === picture.letter(position);
  const best = ancestors.find((border) => matches(border) !== wantsOther) ?? 0;
  const reached =
    !picture.analysis.computing || picture.frame.decided || length >= (picture.marks.border ?? 0);
  if (!reached || length < best)
    return { verdict: "muted", long: reached ? say.shorter : say.untried, short: "" };
  if (length === best)
    return { verdict: "good", long: length === 0 ? say.noneWillDo : say.longest, short: "" };
  return { verdict: "bad", long: wantsOther ? say.sameLetter : say.wrongLetter, short: "" };
}

function drawRow(picture: Picture, columns: Columns, borders: Borders, length: number, note: Note): Drawn[] {
  const { position } = borders;
  const place = (column: number) => ({ x: columns.x(column), y: 0, width: columns.cell, height: ROW - 4 });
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

  const forced = length > 0 ? picture.letter(length) : freshLetter(picture, borders);
  const inView = columns.shows(position);
  const noteX = (inView ? columns.x(position) + columns.pitch / 2 : columns.gutter) + 8;
  const hasRoom = position <= columns.last && noteX + 10 < columns.width;
  const icon = note.verdict === "good" ? tick : note.verdict === "bad" ? cross : undefined;
  const words = columns.narrow ? (icon && inView ? "" : note.short) : note.long;
  return [
    length === picture.marks.border &&
      box(columns.width / 2, 0, columns.width - 2, ROW, { fill: "markSoft" }),
    {
      ...columns.rowName(0, rowName(picture, borders, length, columns.narrow)),
      ink: note.verdict,
      bold: length === picture.marks.border,
    },
    group("prefix", 0, 0, prefix),
    ...(inView
      ? letterCell(place(position), forced, {
          stroke: outline,
          weight: 1.8,
          ...(length === 0 && !isWitness(picture) && { fill: "surface" }),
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

/** Whether the letters drawn were inferred from the values, and not given. */
function isWitness({ analysis, frame }: Picture): boolean {
  return analysis.wordLength === 0 || frame.slope !== null;
}

function freshLetter(picture: Picture, borders: Borders): string | undefined {
  if (isWitness(picture)) return String.fromCodePoint(borders.freshLetter);
  return picture.followsWord ? "–" : "?";
}

/** A row is named by the value that the user would write for it. */
function rowName(picture: Picture, borders: Borders, length: number, narrow: boolean): string {
  const say = picture.words.panels.borders;
  const { definition, computing } = picture.analysis;
  if (picture.frame.slope || computing) return say.piRow({ length });
  const core = borders.position > picture.frame.position ? length - 1 : length;
  const value = definition.needsWord ? Math.max(core, 0) : core + definition.offset;
  return narrow || signed(value).length > 4 ? signed(value) : say.valueRow({ value });
}
