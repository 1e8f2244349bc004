// The building of a table or a search: what follows from the input, and one step of it.

import {
  type BuildFrame,
  type BuildOutline,
  type Convention,
  core,
  definitionOf,
  type Given,
  type Obstacle,
  type SearchFrame,
  type SearchOutline,
} from "../core.js";
import type { Words } from "../words/index.js";
import type { Analysis } from "./analysis.js";
import type { Settings } from "./settings.js";
import { type Cursor, Steps } from "./steps.js";

/** What holds at every step. */
export interface Course<Outline, Frame> {
  given: Given;
  word: readonly string[];
  text: readonly string[];
  outline: Outline;
  steps: Steps;
  frame(cursor: Cursor, first: number, last: number): Frame;
}

/** The word, the convention and the reader's own table are read as in a check. */
export function givenOf({ report, values }: Analysis, text = ""): Given {
  return { word: report.word ?? "", convention: report.convention, own: [...values], text, slow: false };
}

function courseOf<Outline extends { counts: number[] }, Frame>(
  given: Given,
  outline: Outline | Obstacle,
  frame: (given: Given, entry: number, step: number, first: number, last: number) => Frame,
): Course<Outline, Frame> | Obstacle {
  if (!("counts" in outline)) return outline;
  return {
    given,
    word: [...given.word],
    text: [...given.text],
    outline,
    steps: Steps.counted(outline.counts),
    frame: ({ entry, step }, first, last) => frame(given, entry, step, first, last),
  };
}

/** `blanks` are the entries of the own table that hold a “?”. */
export type BuildCourse = Course<BuildOutline & { blanks: readonly number[] }, BuildFrame>;
export type SearchCourse = Course<SearchOutline, SearchFrame>;

export function buildCourse(analysis: Analysis): BuildCourse | Obstacle {
  const given = givenOf(analysis);
  const blanks = analysis.report.blanks.map(({ entry }) => entry);
  return courseOf<BuildCourse["outline"], BuildFrame>(
    given,
    { ...core().buildOutline(given), blanks },
    core().buildFrame,
  );
}

export function searchCourse(given: Given): SearchCourse | Obstacle {
  return courseOf<SearchOutline, SearchFrame>(given, core().searchOutline(given), core().searchFrame);
}

export function isObstacle(course: object): course is Obstacle {
  return "kind" in course;
}

export type Viewpoint = Pick<Settings, "step" | "zeroBased" | "words">;

/** One step of a course: all that its scenes and its sentence may depend on. */
export class Shot<Outline, Frame> {
  readonly cursor: Cursor;
  /** The step without any columns, from which the columns to show are chosen. */
  readonly frame: Frame;
  readonly words: Words;
  readonly zeroBased: boolean;
  #shown: { first: number; last: number; frame: Frame } | undefined;

  constructor(
    readonly course: Course<Outline, Frame>,
    { step, zeroBased, words }: Viewpoint,
  ) {
    this.cursor = course.steps.named(step);
    this.frame = course.frame(this.cursor, 1, 0);
    this.words = words;
    this.zeroBased = zeroBased;
  }

  get atEnd(): boolean {
    return this.cursor.index === this.course.steps.total;
  }

  /** The step with the columns that are in view. */
  within({ first, last }: { first: number; last: number }): Frame {
    if (this.#shown?.first !== first || this.#shown.last !== last)
      this.#shown = { first, last, frame: this.course.frame(this.cursor, first, last) };
    return this.#shown.frame;
  }

  /** The number by which the reader knows a position or an entry. */
  label(position: number): number {
    return position - Number(this.zeroBased);
  }

  /** The value that slides the pattern past a failed letter, if the reader's convention has one. */
  get movesOn(): number | undefined {
    const { core, first, offset, needsWord } = definitionOf(this.course.given.convention);
    return (core === "strong" && !needsWord) || first === offset - 1 ? offset - 1 : undefined;
  }

  name(convention: Convention): string {
    return definitionOf(convention, this.words.lang).name;
  }

  /** An entry as a formula has it, such as π[3]. */
  entry(convention: Convention, entry: number): string {
    return this.words.views.entry({ convention, name: this.name(convention), index: this.label(entry) });
  }
}

export type BuildShot = Shot<BuildCourse["outline"], BuildFrame>;
export type SearchShot = Shot<SearchOutline, SearchFrame>;
