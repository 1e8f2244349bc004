// The text, and the pattern under it: at one step, or all its tries when the search is over.

import { definitionOf, type Placing, type SearchFrame } from "../../core.js";
import type { SearchShot } from "../../model/course.js";
import { methodName } from "../../narrate/search.js";
import { visible } from "../../words/format.js";
import { heading, swatch } from "../panel.js";
import { box, type Drawn, type Paint, type Scene, text } from "../shapes.js";
import { LETTER_OUTLINES, type LetterLook, NUMBER_HEIGHT, type Slide, slideRow } from "../slide.js";
import type { Strip } from "../strip.js";
import { band, type Lane, note, ROW, ruler } from "./board.js";
import { OCCURRENCES_HEIGHT, occurrenceMarks, occurrenceName } from "./occurrences.js";
import { describeTable, type TableRow, tableRows, tablesOf } from "./searchTables.js";

const RULER_Y = OCCURRENCES_HEIGHT + 8;
const TEXT_Y = RULER_Y + 22;
const PATTERN_Y = TEXT_Y + ROW + 6;
const TRY_ROW = ROW - 2;
const WASTED: Paint = { fill: "markSoft" };

interface Rows {
  shapes: Drawn[];
  bottom: number;
}

/** `compares` sets the plain and the strong table against each other. */
export function searchLane(shot: SearchShot, compares: boolean): Lane {
  const { searching: say, views } = shot.words;
  const { method, saving } = shot.course.outline;
  const wastes = shot.atEnd && method === "plain" && saving !== undefined;
  return {
    name: "search",
    heading: heading(
      say.title,
      swatch(views.equal, LETTER_OUTLINES.match),
      swatch(views.differ, LETTER_OUTLINES.clash),
      hasTable(shot) && swatch(views.known, LETTER_OUTLINES.known),
      wastes && swatch(say.doomedNote, WASTED),
      hasTable(shot) && swatch(rule(shot), { fill: "accentSoft", stroke: "accent", weight: 2 }),
    ),
    scene: (strip) => scene(shot, strip, compares),
  };
}

const hasTable = ({ course }: SearchShot): boolean => course.outline.method !== "no-table";

function rule({ course, words, movesOn }: SearchShot): string {
  const { first, offset } = definitionOf(course.given.convention);
  return words.searching.rule({ underMismatch: first !== undefined, offset, movesOn });
}

function scene(shot: SearchShot, strip: Strip, compares: boolean): Scene {
  const { course, words } = shot;
  const say = words.searching;
  const frame = shot.within(strip);
  const [current] = frame.placings;
  const isDone = frame.step.kind === "done";
  const tables = hasTable(shot) && current ? tablesOf(shot, frame, compares) : [];
  const { shapes, bottom } =
    isDone || !current ? allTries(shot, strip, frame, tables) : oneTry(shot, strip, frame, current, tables);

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
    ...tables.map((table) => describeTable(shot, table)),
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
}: Pick<Placing, "kept" | "matched" | "failed">): (index: number) => LetterLook {
  return (index) => {
    if (index <= matched) return index <= kept ? "known" : "match";
    return failed && index === matched + 1 ? "clash" : "faint";
  };
}

function oneTry(
  shot: SearchShot,
  strip: Strip,
  frame: SearchFrame,
  placing: Placing,
  tables: TableRow[],
): Rows {
  const { course, words } = shot;
  const say = words.searching;
  const { step } = frame;
  const beside = (y: number, shift: number) => ({ y, from: shift + 1, to: shift + course.word.length });
  const tableY = PATTERN_Y + ROW + NUMBER_HEIGHT;
  const skippedY = tableY + tables.length * ROW + (hasTable(shot) ? 8 : 0);
  const nextY = skippedY + (course.outline.method === "strong" ? ROW : 0);

  const number = (index: number): number => shot.label(index);
  const current = { key: "pattern", y: PATTERN_Y, shift: placing.shift, look: looksOf(placing), number };
  const shapes = [
    ...patternRow(shot, strip, say.pattern, current),
    ...tableRows(shot, strip, frame, tables, tableY),
  ];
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

function allTries(shot: SearchShot, strip: Strip, frame: SearchFrame, tables: TableRow[]): Rows {
  const say = shot.words.searching;
  const { placings } = frame;
  const yOf = (index: number): number =>
    PATTERN_Y + index * TRY_ROW + (index > 0 ? tables.length * ROW + 2 : 0);
  const shapes = placings.flatMap((placing, index) => {
    const { number, shift, wasted } = placing;
    const y = yOf(index);
    const beside = { y, from: shift + 1, to: shift + shot.course.word.length };
    const remark = say.wastedNote({ strong: methodName(shot, "strong"), tries: wasted });
    const slide = { key: `try ${number}`, y, shift, look: looksOf(placing) };
    return [
      wasted > 0 && box(strip.width / 2, y, strip.width, TRY_ROW, WASTED),
      ...patternRow(shot, strip, say.tryNumber(placing), slide),
      wasted > 0 && note(strip, beside, remark, { ink: "mark" }),
    ];
  });
  shapes.push(...tableRows(shot, strip, frame, tables, PATTERN_Y + ROW - 1));

  const tries = placings.reduce((left, { wasted }) => left - (wasted || 1), shot.course.steps.entries - 1);
  const end = yOf(placings.length) - ROW / 2;
  if (tries > 0)
    shapes.push(text(strip.gutter, end + 9, say.moreTries({ tries }), { anchor: "start", ink: "muted" }));
  return { shapes, bottom: end + (tries > 0 ? 14 : 0) };
}
