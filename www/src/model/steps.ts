// Numbers the steps of a check, both from the start and within each value.

import type { StepName } from "./settings.js";

/** One step that exists, or all zeros if none does. */
export interface Cursor {
  /** Among all steps, from 1. */
  index: number;
  entry: number;
  step: number;
  /** How many steps this entry has. */
  steps: number;
}

export class Steps {
  readonly total: number;
  readonly last: Cursor;
  readonly #end: (entry: number) => number;

  /** `through` tells how many steps there are up to the end of an entry. */
  constructor(
    readonly entries: number,
    through: (entry: number) => number,
  ) {
    this.#end = (entry) => (entry > 0 ? through(entry) : 0);
    this.total = this.#end(entries);
    this.last = this.#cursor(this.total, entries);
  }

  /** The steps of entries that have so many each. */
  static counted(counts: ArrayLike<number>): Steps {
    let total = 0;
    const ends = Array.from(counts, (count) => {
      total += count;
      return total;
    });
    return new Steps(ends.length, (entry) => ends[entry - 1] ?? total);
  }

  /** The step of that name, or the nearest that exists. No name means the end. */
  named(name: StepName | undefined): Cursor {
    if (!name || name.entry > this.entries) return this.last;
    if (name.entry < 1) return this.at(1);
    const before = this.#end(name.entry - 1);
    return this.at(Math.min(before + Math.max(name.step ?? Infinity, 1), this.#end(name.entry)));
  }

  at(wanted: number): Cursor {
    const index = Math.min(Math.max(wanted, 1), this.total);
    let [low, high] = [0, this.entries];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#end(middle) >= index) high = middle;
      else low = middle;
    }
    return this.#cursor(index, high);
  }

  #cursor(index: number, entry: number): Cursor {
    const before = this.#end(entry - 1);
    return { index, entry, step: index - before, steps: this.#end(entry) - before };
  }
}
