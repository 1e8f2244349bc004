// The word slid under itself: once for each border that is tried, and once for the strong table's test.

import type { Attempt } from "../../core.js";
import type { BuildShot } from "../../model/course.js";
import { buildFacts } from "../../narrate/build.js";
import { shorten, visible } from "../../words/format.js";
import type { Ink } from "../palette.js";
import { heading, swatch } from "../panel.js";
import type { Scene } from "../shapes.js";
import { LETTER_OUTLINES, type LetterLook, NUMBER_HEIGHT, slideRow } from "../slide.js";
import type { Strip } from "../strip.js";
import { band, type Lane, note, ROW } from "./board.js";

/** A border and the letter after it, which stands under letter `under` of the word. */
interface SlidRow {
  name: string;
  border: number;
  under: number;
  look: LetterLook;
  /** From the fullest wording to the shortest. */
  notes: string[];
  ink: Ink;
}

const SLID_ROW = ROW + NUMBER_HEIGHT - 2;
/** The most that the core hands out for one entry. */
const MOST_ATTEMPTS = 4;
const QUOTED_IN_A_NOTE = 8;

/** Whether the step decides between keeping the plain entry and skipping it. */
export function isChoosing({ frame }: BuildShot): boolean {
  return frame.step.kind === "keep" || frame.step.kind === "skip";
}

/** The letter of the word under which the step's comparison is made. */
export function comparedLetter(shot: BuildShot): number {
  return shot.frame.letters + Number(isChoosing(shot));
}

/** How a letter of the word itself looks: the two that the step compares are marked. */
export function letterLook(shot: BuildShot, position: number): LetterLook {
  const { step, plain } = shot.frame;
  const border = step.kind === "extend" ? step.attempt.from.border : isChoosing(shot) && plain?.border;
  if (typeof border === "number" && [border + 1, comparedLetter(shot)].includes(position)) return "marked";
  return position > Math.max(comparedLetter(shot), shot.cursor.entry) ? "faint" : "plain";
}

export function buildWhyLane(shot: BuildShot, present: boolean): Lane {
  const { building: say, views } = shot.words;
  return {
    name: "why",
    heading: heading(
      say.why,
      say.whyMeans,
      swatch(views.known, LETTER_OUTLINES.known),
      swatch(views.equal, LETTER_OUTLINES.match),
      swatch(views.differ, LETTER_OUTLINES.clash),
    ),
    scene: (strip) => scene(shot, strip, present),
  };
}

function scene(shot: BuildShot, strip: Strip, present: boolean): Scene {
  const { course, frame, words } = shot;
  const say = words.building;
  const strong = Number(course.given.convention === course.outline.pair.strong);
  // A projector's height is fixed, so each further row of the table takes the place of a try.
  const mostRows = MOST_ATTEMPTS + (present ? -strong - Number(course.given.own.length > 0) : strong);
  const attempts = frame.attempts.slice(Number(isChoosing(shot)) - mostRows);
  const earlier = frame.earlier + frame.attempts.length - attempts.length;
  const rows = [
    ...attempts.map((attempt, index) => attemptRow(shot, attempt, earlier > 0 && index === 0)),
    ...choiceRow(shot),
  ];
  const letter = (index: number): string => visible(course.word[index - 1] ?? "");
  const compared = comparedLetter(shot);
  const top = ROW / 2 + 2;

  const slid = rows.flatMap(({ name, border, under, look, ink, notes }, index) => {
    const [y, shift] = [top + ROW + 2 + index * SLID_ROW, under - border - 1];
    return [
      strip.rowName(y, name),
      slideRow(strip, {
        key: `row ${index}`,
        y,
        shift,
        length: border + 1,
        letter,
        look: (at) => (at > border ? look : "known"),
        number: (at) => shot.label(at),
      }),
      note(strip, { y, from: shift + 1, to: compared }, notes, { ink }),
    ];
  });
  // The height is that of the entry with the most rows, so that nothing below moves between steps.
  const mostSteps = course.outline.counts.reduce((most, count) => Math.max(most, count));
  const slots = Math.min(mostSteps, mostRows);
  const look = (at: number): LetterLook => (at === compared && rows.length > 0 ? "marked" : "plain");
  return {
    width: strip.width,
    height: ROW + 6 + slots * SLID_ROW,
    shapes: [
      rows.length > 0 && band(strip, compared, 1, ROW + 4 + rows.length * SLID_ROW),
      strip.rowName(top, say.word),
      slideRow(strip, { key: "word", y: top, shift: 0, length: compared, letter, look }),
      earlier > 0 &&
        note(strip, { y: top, from: 1, to: compared }, say.earlier({ tries: earlier }), {
          ink: "muted",
        }),
      ...slid,
    ],
    description: say.whyDescription({
      rows: rows.map((row) => ({
        name: row.name,
        note: row.notes[0],
        letters: buildFacts(shot).prefix(row.border + 1),
      })),
    }),
  };
}

function attemptRow(shot: BuildShot, attempt: Attempt, followsOthers: boolean): SlidRow {
  const say = shot.words.building;
  const { prefix, plain, letter } = buildFacts(shot);
  const short = (length: number): string => shorten(prefix(length), QUOTED_IN_A_NOTE);
  const [{ border }, under] = [attempt.from, shot.frame.letters];
  const row = { name: (followsOthers ? say.laterLength : say.length)({ length: border + 1 }), border, under };
  // An attempt that does not fall back is the last, and has settled the entry.
  const result = plain(attempt.fallBack ?? shot.frame.plain ?? attempt.from);
  if (attempt.extends) {
    const notes = say.growsNote({ grown: short(border + 1), prefix: short(under), found: result });
    return { ...row, look: "match", ink: "good", notes };
  }
  const letters = { old: letter(border + 1).letter, added: letter(under).letter };
  const notes = attempt.fallBack
    ? say.fallsBackNote({ ...letters, next: result })
    : say.runsOutNote({ ...letters, found: result });
  return { ...row, look: "clash", ink: "bad", notes };
}

function choiceRow(shot: BuildShot): SlidRow[] {
  const say = shot.words.building;
  const { step, plain: settled } = shot.frame;
  if (!settled || !isChoosing(shot)) return [];
  const { plain, found } = buildFacts(shot);
  const row = { name: say.same, border: settled.border, under: comparedLetter(shot), ink: "accent" } as const;
  if (step.kind !== "skip")
    return [{ ...row, look: "clash", notes: say.keepNote({ plain: plain(settled) }) }];
  const source = step.source === undefined ? undefined : found(step.source);
  return [{ ...row, look: "match", notes: say.skipNote({ source }) }];
}
