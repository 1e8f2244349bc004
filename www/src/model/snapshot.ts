// The state after one step, read position by position. Positions count from 1.

import type { Frame, Stage, Step } from "../core.js";
import { visible } from "../words/format.js";
import type { Analysis } from "./analysis.js";
import type { Still } from "./still.js";

/** A step of an algorithm, or a stage that frames those. */
export type Moment = Step | Exclude<Stage, { kind: "run" }>;

/** No sentence quotes more letters than this. */
const LONGEST_QUOTE = 40;

export class Snapshot {
  readonly frame: Frame;
  readonly moment: Moment;

  constructor(
    readonly analysis: Analysis,
    readonly still: Still,
    /** Whether it shows the result, and not the algorithm at its last step. */
    readonly resting: boolean,
  ) {
    const { frame } = still;
    this.frame = frame;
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
    return this.frame.filled.tree;
  }

  /** How many positions are in T′. */
  get strongNodes(): number {
    return this.frame.filled.forest;
  }

  /** How many positions have a value of `pi`. */
  get piLength(): number {
    return this.frame.filled.pi;
  }

  /** How many positions have a value of `typed`. */
  get typedLength(): number {
    return this.frame.filled.typed;
  }

  /** The π or π′ value that the user gave for a position. π′ of position 0 is −1. */
  typed(position: number): number {
    return position === 0 ? -1 : (this.still.column(position)?.typed ?? 0);
  }

  /** The π that the trees belong to. For a π′ table it is the largest that fits. */
  pi(position: number): number {
    return this.still.column(position)?.pi ?? 0;
  }

  /** In T; 0 for the root. */
  father(position: number): number {
    return this.still.column(position)?.father ?? 0;
  }

  /** In T′; 0 for a root. */
  strongFather(position: number): number {
    return this.still.column(position)?.strongFather ?? 0;
  }

  /** In T′, from 1. */
  depth(position: number): number {
    return this.still.column(position)?.depth ?? 0;
  }

  protected name(position: number): string | undefined {
    return this.still.column(position)?.letter;
  }

  /** Undefined while it is unknown, and on a slope that has been given up. */
  letter(position: number): string | undefined {
    const { slope, reason } = this.frame;
    const letter = this.name(position);
    const givenUp = reason !== null && slope !== null && position >= slope.start && !this.resting;
    return letter === undefined || givenUp ? undefined : visible(letter);
  }

  /** The first letters, or enough of them to quote. */
  prefix(length: number): string {
    const quoted = { length: Math.min(length, LONGEST_QUOTE) };
    return Array.from(quoted, (_, index) => this.name(index + 1)).join("");
  }

  /** The candidates whose bits are set at a position, largest first. */
  candidates(position: number): number[] {
    return this.still.column(position)?.candidates ?? [];
  }

  /** The longest length that needs the letter of the one under test, or 0 if that is no border. */
  taker(tested: number): number {
    return this.frame.borders?.rows.find(({ length }) => length === tested)?.taker ?? 0;
  }
}
