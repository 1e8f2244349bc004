// The text, and the pattern under it: at one step, or all its tries when the search is over.

import { definitionOf, type Placing, type SearchFrame, type TableEntry } from "../../core.js";
import type { SearchShot } from "../../model/course.js";
import { methodName } from "../../narrate/search.js";
import { signed, visible } from "../../words/format.js";
import { type CellState, valueCell } from "../cell.js";
import { heading, swatch } from "../panel.js";
import { type Drawn, group, type Scene, text } from "../shapes.js";
import { LETTER_OUTLINES, type LetterLook, NUMBER_HEIGHT, type Slide, slideRow } from "../slide.js";
import type { Strip } from "../strip.js";
import { band, type Lane, note, ROW, ruler } from "./board.js";
import { OCCURRENCES_HEIGHT, occurrenceMarks, occurrenceName } from "./occurrences.js";

const RULER_Y = OCCURRENCES_HEIGHT + 8;
const TEXT_Y = RULER_Y + 22;
const PATTERN_Y = TEXT_Y + ROW + 6;
const TABLE_HEIGHT = 28;

interface Rows {
  shapes: Drawn[];
  bottom: number;
}

export function searchLane(shot: SearchShot): Lane {
  const { searching: say, views } = shot.words;
  return {
    name: "search",
    heading: heading(
      say.title,
      swatch(views.equal, LETTER_OUTLINES.match),
      swatch(views.differ, LETTER_OUTLINES.clash),
      hasTable(shot) && swatch(views.known, LETTER_OUTLINES.known),
      hasTable(shot) && swatch(rule(shot), { fill: "accentSoft", stroke: "accent", weight: 2 }),
    ),
    scene: (strip) => scene(shot, strip),
  };
}

const hasTable = ({ course }: SearchShot): boolean => course.outline.method !== "no-table";

function rule({ course, words }: SearchShot): string {
  const { core, first, offset, needsWord } = definitionOf(course.given.convention);
  const movesOn = (core === "strong" && !needsWord) || first === offset - 1 ? offset - 1 : undefined;
  return words.searching.rule({ underMismatch: first !== undefined, offset, movesOn });
}

function scene(shot: SearchShot, strip: Strip): Scene {
  const { course, words } = shot;
  const say = words.searching;
  const frame = shot.within(strip);
  const [current] = frame.placings;
  const isDone = frame.step.kind === "done";
  const { shapes, bottom } =
    isDone || !current ? allTries(shot, strip, frame) : oneTry(shot, strip, frame, current);

  const letter = (position: number): string => visible(course.text[position - 1] ?? "");
  const look = (position: number): LetterLook => {
    if (isDone || !current) return "plain";
    if (position === frame.position) return current.failed ? "clash" : "match";
    return position > frame.position && hasTable(shot) ? "faint" : "plain";
  };
  const description = [
    words.views.row({ row: say.text, cells: strip.between(1, course.text.length).map(letter) }),
    ...frame.placings.map((placing) => say.placed({ ...placing, start: shot.label(placing.shift + 1) })),
    ...frame.occurrences.map(({ start, flaw }) =>
      say.occurrence({ kind: occurrenceName(shot, flaw), start: shot.label(start) }),
    ),
    ...(hasTable(shot) && current
      ? [words.views.row({ row: tableName(shot), cells: frame.table.map(written) })]
      : []),
  ];
  return {
    width: strip.width,
    height: bottom + 4,
    shapes: [
      !isDone && band(strip, frame.position, RULER_Y - 9, bottom + 2),
      strip.rowName(RULER_Y, words.views.position),
      ...ruler(strip, RULER_Y, course.text.length, (position) => shot.label(position)),
      ...occurrenceMarks(shot, strip, frame.occurrences),
      strip.rowName(TEXT_Y, say.text),
      slideRow(strip, { key: "text", y: TEXT_Y, shift: 0, length: course.text.length, letter, look }),
      ...shapes,
    ],
    description: description.join(" "),
  };
}

function patternRow(
  shot: SearchShot,
  strip: Strip,
  name: string,
  slide: Omit<Slide, "letter" | "length">,
): Drawn[] {
  const { word } = shot.course;
  const letter = (index: number): string => visible(word[index - 1] ?? "");
  return [strip.rowName(slide.y, name), slideRow(strip, { ...slide, length: word.length, letter })];
}

function looksOf({
  kept,
  matched,
  failed,
}: Omit<Placing, "number" | "shift">): (index: number) => LetterLook {
  return (index) => {
    if (index <= matched) return index <= kept ? "known" : "match";
    return failed && index === matched + 1 ? "clash" : "faint";
  };
}

function oneTry(shot: SearchShot, strip: Strip, frame: SearchFrame, placing: Placing): Rows {
  const { course, words } = shot;
  const say = words.searching;
  const { step } = frame;
  const beside = (y: number, shift: number) => ({ y, from: shift + 1, to: shift + course.word.length });
  const tableY = PATTERN_Y + ROW + NUMBER_HEIGHT;
  const skippedY = tableY + (hasTable(shot) ? ROW + 8 : 0);
  const nextY = skippedY + (course.outline.method === "strong" ? ROW : 0);

  const number = (index: number): number => shot.label(index);
  const current = { key: "pattern", y: PATTERN_Y, shift: placing.shift, look: looksOf(placing), number };
  const shapes = [...patternRow(shot, strip, say.pattern, current), ...tableRow(shot, strip, frame, tableY)];
  if (step.kind === "differ" && step.doomed)
    shapes.push(note(strip, beside(PATTERN_Y, placing.shift), say.doomedNote, { ink: "bad" }));

  if (step.kind === "slide") {
    const [kept, shift] = [step.keep ?? 0, placing.shift + step.by];
    const look = (index: number): LetterLook =>
      index <= kept ? "known" : index === kept + 1 ? "plain" : "faint";
    shapes.push(
      ...patternRow(shot, strip, say.next, { key: "next", y: nextY, shift, look }),
      note(strip, beside(nextY, shift), say.slideNote(step), { ink: "accent" }),
    );
    const [border] = step.skipped;
    if (border !== undefined) {
      const shift = frame.position - border - 1;
      const look = looksOf({ kept: border, matched: border, failed: true });
      const remark = say.skippedNote({ plain: methodName(shot, "plain"), tries: step.skipped.length });
      shapes.push(
        ...patternRow(shot, strip, say.skipped, { key: "skipped", y: skippedY, shift, look }),
        note(strip, beside(skippedY, shift), remark, { ink: "muted" }),
      );
    }
  }
  return { shapes, bottom: nextY + ROW / 2 };
}

function allTries(shot: SearchShot, strip: Strip, frame: SearchFrame): Rows {
  const say = shot.words.searching;
  const { placings } = frame;
  const underFirst = hasTable(shot) ? ROW + 6 : 0;
  const yOf = (index: number): number => PATTERN_Y + index * (ROW - 2) + (index > 0 ? underFirst : 0);
  const shapes = placings.flatMap((placing, index) => {
    const slide = {
      key: `try ${placing.number}`,
      y: yOf(index),
      shift: placing.shift,
      look: looksOf(placing),
    };
    return patternRow(shot, strip, say.tryNumber(placing), slide);
  });
  shapes.push(...tableRow(shot, strip, frame, PATTERN_Y + ROW));

  const tries = shot.course.steps.entries - 1 - (placings.at(-1)?.number ?? 0);
  const end = yOf(placings.length) - ROW / 2 + 2;
  if (tries > 0)
    shapes.push(text(strip.gutter, end + 9, say.moreTries({ tries }), { anchor: "start", ink: "muted" }));
  return { shapes, bottom: end + (tries > 0 ? 18 : 0) };
}

const tableName = (shot: SearchShot): string => methodName(shot, shot.course.outline.method);
const written = ({ value }: TableEntry): string => (value === undefined ? "?" : signed(value));

/** The table under the first placing, each entry under the letter of its number. */
function tableRow(shot: SearchShot, strip: Strip, frame: SearchFrame, y: number): Drawn[] {
  const [placing] = frame.placings;
  if (!placing || !hasTable(shot)) return [];
  const decides = ({ entry }: TableEntry): boolean => entry === frame.deciding?.entry;
  const state = (entry: TableEntry): CellState => {
    if (entry.value !== entry.right) return entry.value === undefined ? "pending" : "wrong";
    return decides(entry) ? "current" : "plain";
  };
  // Books leave out the entry that only a whole match needs, so it appears when that does.
  const cells = frame.table
    .filter((entry) => decides(entry) || !entry.implied || entry.entry <= shot.course.word.length)
    .map((entry) => {
      const place = { y: 0, width: strip.cell, height: TABLE_HEIGHT };
      const data = {
        entry: entry.entry,
        value: written(entry),
        deciding: decides(entry) ? entry.entry : undefined,
      };
      const shapes = valueCell(place, written(entry), state(entry));
      return group(`entry ${entry.entry}`, strip.x(placing.shift + entry.entry), y, shapes, {
        moves: true,
        data,
      });
    });
  return [strip.rowName(y, tableName(shot)), ...cells];
}
