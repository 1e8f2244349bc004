// One step of one input: all that a scene or a sentence may depend on.

import type { Words } from "../words/index.js";
import type { Analysis } from "./analysis.js";
import { type Marks, marksOf } from "./marks.js";
import type { Settings } from "./settings.js";
import { Snapshot } from "./snapshot.js";
import type { Cursor } from "./steps.js";
import type { Still } from "./still.js";

/** The result of a rejected π′ table has the slopes of the accepted values, not the last that was tried. */
function result(analysis: Analysis, { entry, step }: Cursor): Still {
  const still = analysis.still(entry, step);
  const { frame } = still;
  if (!frame.slope || !frame.reason || entry === 1) return still;
  const typed = still.column(frame.position)?.typed ?? 0;
  const before = analysis.still(entry - 1, analysis.steps.named({ entry: entry - 1 }).step);
  const { filled, borders, slope } = before.frame;
  if (!slope) return still;
  return {
    ...before,
    frame: {
      ...frame,
      filled: { ...filled, typed: frame.position },
      borders,
      slope: { ...slope, drops: [] },
    },
    column(position) {
      const column = before.column(position);
      return column && position === frame.position ? { ...column, typed } : column;
    },
  };
}

export class Picture extends Snapshot {
  readonly cursor: Cursor;
  readonly marks: Marks;
  readonly zeroBased: boolean;
  readonly words: Words;

  constructor(
    analysis: Analysis,
    settings: Pick<Settings, "step" | "zeroBased" | "words"> & Partial<Pick<Settings, "view">>,
  ) {
    const cursor = analysis.steps.named(settings.step);
    const resting = settings.view !== undefined && settings.step === undefined;
    super(analysis, resting ? result(analysis, cursor) : analysis.still(cursor.entry, cursor.step), resting);
    this.cursor = cursor;
    this.zeroBased = settings.zeroBased;
    this.words = settings.words;
    this.marks = marksOf(this);
  }

  /** Whether this is the last step of all. */
  get atEnd(): boolean {
    return this.cursor.index === this.analysis.steps.total;
  }

  /** The number by which the reader knows a position. */
  label(position: number): number {
    return position - Number(this.zeroBased);
  }
}
