// One step of one input: all that a scene or a sentence may depend on.

import type { Frame, Stage, Step } from "../core.js";
import { visible } from "../words/format.js";
import type { Words } from "../words/index.js";
import type { Analysis } from "./analysis.js";
import { type Marks, marksOf } from "./marks.js";
import type { Settings } from "./settings.js";
import type { Cursor } from "./steps.js";

/** A step of an algorithm, or a stage that frames those. */
export type Moment = Step | Exclude<Stage, { kind: "run" }>;

/** The entry of a position, which counts from 1, or 0 if the list has none. */
export function at(list: ArrayLike<number>, position: number): number {
  return list[position - 1] ?? 0;
}

export class Picture {
  readonly cursor: Cursor;
  readonly frame: Frame;
  readonly moment: Moment;
  readonly marks: Marks;
  readonly zeroBased: boolean;
  readonly words: Words;

  constructor(
    readonly analysis: Analysis,
    settings: Pick<Settings, "step" | "zeroBased" | "words">,
  ) {
    this.zeroBased = settings.zeroBased;
    this.words = settings.words;
    this.cursor = analysis.steps.named(settings.step);
    this.frame = analysis.frame(this.cursor.entry, this.cursor.step);
    this.moment = this.frame.stage.kind === "run" ? this.frame.stage.step : this.frame.stage;
    this.marks = marksOf(this);
  }

  /** Whether a π′ table is being checked. */
  get strong(): boolean {
    return this.analysis.definition.core === "strong" && !this.analysis.computing;
  }

  /** How many of the user's entries come before the first value of π or π′. */
  get shift(): number {
    return this.analysis.definition.first === undefined ? 0 : 1;
  }

  /** Whether the last letter drawn is the given word's, and decides the value. */
  get followsWord(): boolean {
    return this.analysis.computing || this.moment.kind === "differ" || this.moment.kind === "surplus";
  }

  /** The π or π′ value being read. */
  get value(): number {
    return this.typed(this.frame.position);
  }

  /** The π or π′ value that the user gave for a position. π′ of position 0 is −1. */
  typed(position: number): number {
    return position === 0 ? -1 : at(this.frame.typed, position);
  }

  /** The number by which the reader knows a position. */
  label(position: number): number {
    return position - Number(this.zeroBased);
  }

  letter(position: number): string | undefined {
    const code = this.frame.shape.letters[position - 1];
    return code === undefined ? undefined : visible(String.fromCodePoint(code));
  }

  /** The candidates whose bits are set at a position, largest first. */
  candidates(position: number): number[] {
    const { candidates, candidateStarts } = this.frame.shape;
    const start = candidateStarts[position - 1] ?? candidates.length;
    return [...candidates.subarray(start, candidateStarts[position])].reverse();
  }

  /** The nearest ancestor that has the letter of `ancestor`, or 0 if that is no ancestor. */
  taker(ancestor: number): number {
    const { borders } = this.frame;
    return borders?.takers[borders.ancestors.indexOf(ancestor)] ?? 0;
  }
}
