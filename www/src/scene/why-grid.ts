// Where the columns of the `why` panel stand: in the table's own places, or packed with gaps between.

import type { WhyColumn } from "../core.js";
import type { Columns } from "./columns.js";
import type { Grid } from "./slide.js";

export class GappedGrid implements Grid {
  readonly cell: number;
  /** Whether each column stands under the same one of the table. */
  readonly isAligned: boolean;
  /** The middle of each gap. */
  readonly gaps: number[] = [];
  readonly #middles = new Map<number, number>();

  constructor(columns: Columns, shown: readonly WhyColumn[]) {
    this.cell = columns.cell;
    let place = columns.first;
    shown.forEach(({ position }, index) => {
      const before = shown[index - 1]?.position ?? position - 1;
      if (position > before + 1) this.gaps.push(columns.x(place++));
      this.#middles.set(position, columns.x(place++));
    });
    this.isAligned = shown.every(({ position }) => this.x(position) === columns.x(position));
  }

  has(column: number): boolean {
    return this.#middles.has(column);
  }

  x(column: number): number {
    return this.#middles.get(column) ?? 0;
  }

  between(from: number, to: number): number[] {
    return [...this.#middles.keys()].filter((column) => column >= from && column <= to);
  }
}
