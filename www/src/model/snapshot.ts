// The state after one step, read position by position. Positions count from 1.

import type { Frame, Stage, Step } from "../core.js";
import { visible } from "../words/format.js";
import type { Analysis } from "./analysis.js";

/** A step of an algorithm, or a stage that frames those. */
export type Moment = Step | Exclude<Stage, { kind: "run" }>;

/** No sentence quotes more letters than this. */
const LONGEST_QUOTE = 40;

/** The entry of a position, or 0 if the list has none. */
export function at(list: ArrayLike<number>, position: number): number {
  return list[position - 1] ?? 0;
}

export class Snapshot {
  readonly moment: Moment;

  constructor(
    readonly analysis: Analysis,
    readonly frame: Frame,
    /** Whether it shows the result, and not the algorithm at its last step. */
    readonly resting: boolean,
  ) {
    this.moment = frame.stage.kind === "run" ? frame.stage.step : frame.stage;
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

  /** How many positions are in T. */
  get nodes(): number {
    return this.frame.shape.fathers.length;
  }

  /** How many positions are in T′. */
  get strongNodes(): number {
    return this.frame.shape.strongFathers.length;
  }

  /** How many positions have a value of `pi`. */
  get piLength(): number {
    return this.frame.pi.length;
  }

  /** How many positions have a value of `typed`. */
  get typedLength(): number {
    return this.frame.typed.length;
  }

  /** The π or π′ value that the user gave for a position. π′ of position 0 is −1. */
  typed(position: number): number {
    return position === 0 ? -1 : at(this.frame.typed, position);
  }

  /** The π that the trees belong to. For a π′ table it is the largest that fits. */
  pi(position: number): number {
    return at(this.frame.pi, position);
  }

  /** In T; 0 for the root. */
  father(position: number): number {
    return at(this.frame.shape.fathers, position);
  }

  /** In T′; 0 for a root. */
  strongFather(position: number): number {
    return at(this.frame.shape.strongFathers, position);
  }

  /** In T′, from 1. */
  depth(position: number): number {
    return at(this.frame.shape.depths, position);
  }

  /** Undefined while it is unknown, and on a slope that has been given up. */
  letter(position: number): string | undefined {
    const { shape, slope, reason } = this.frame;
    const code = shape.letters[position - 1];
    const givenUp = reason !== null && slope !== null && position >= slope.start && !this.resting;
    return code === undefined || givenUp ? undefined : visible(String.fromCodePoint(code));
  }

  /** The first letters, or enough of them to quote. */
  prefix(length: number): string {
    return String.fromCodePoint(...this.frame.shape.letters.subarray(0, Math.min(length, LONGEST_QUOTE)));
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
