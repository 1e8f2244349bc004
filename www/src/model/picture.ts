// One step of one input: all that a scene or a sentence may depend on.

import type { Why } from "../core.js";
import type { Words } from "../words/index.js";
import type { Analysis } from "./analysis.js";
import { type Marks, marksOf } from "./marks.js";
import { paged } from "./paged.js";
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

/** Any window gives the same sentences and marks. This one is for those who draw no columns. */
const ANY_WINDOW = { first: 1, count: 24 };

export class Picture extends Snapshot {
  readonly #whys = new Map<string, Why>();
  readonly #forced = paged((first, count) => this.why({ first, count }).forced);
  readonly cursor: Cursor;
  readonly marks: Marks;
  readonly zeroBased: boolean;
  readonly words: Words;
  /** Which panels to show unless some are asked for. */
  readonly layout: "all" | "task" | "projector";

  constructor(
    analysis: Analysis,
    settings: Pick<Settings, "step" | "zeroBased" | "words"> & Partial<Pick<Settings, "view" | "present">>,
  ) {
    const cursor = analysis.steps.named(settings.step);
    const layout = settings.present ? "projector" : settings.view ? "task" : "all";
    const resting = layout !== "all" && settings.step === undefined;
    super(analysis, resting ? result(analysis, cursor) : analysis.still(cursor.entry, cursor.step), resting);
    this.cursor = cursor;
    this.zeroBased = settings.zeroBased;
    this.words = settings.words;
    this.layout = layout;
    this.marks = marksOf(this);
  }

  /** Whether this is the last step of all. */
  get atEnd(): boolean {
    return this.cursor.index === this.analysis.steps.total;
  }

  /** Whether this step ends in a proof, so that the letters are the forced ones and not a witness's. */
  get showsProof(): boolean {
    return this.atEnd && Boolean(this.analysis.report.rejection?.proof);
  }

  /** What the current value says about the letters, or why it fails, in a window of columns. */
  why({ first, count } = ANY_WINDOW): Why {
    const { entry, step } = this.cursor;
    const key = `${first} ${count}`;
    const why = this.#whys.get(key) ?? this.analysis.kept().why(entry, step, first, count);
    this.#whys.set(key, why);
    return why;
  }

  /** Beside a proof every panel has its names for the letters. */
  protected override name(position: number): string | undefined {
    const own = super.name(position);
    return own !== undefined && this.showsProof ? (this.#forced(position)?.letter ?? undefined) : own;
  }

  /** The number by which the reader knows a position. */
  label(position: number): number {
    return position - Number(this.zeroBased);
  }
}

const latest = new WeakMap<Analysis, { key: string; picture: Picture }>();

/** The same object for as long as it shows the same, so that its frame and its scenes are made once. */
export function pictureOf(analysis: Analysis, settings: Settings): Picture {
  const { step, zeroBased, words, view, present } = settings;
  const key = [step?.entry, step?.step, zeroBased, words.lang, view, present].join();
  const known = latest.get(analysis);
  const picture = known?.key === key ? known.picture : new Picture(analysis, settings);
  latest.set(analysis, { key, picture });
  return picture;
}
