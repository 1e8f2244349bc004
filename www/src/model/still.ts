// The state after one step, as the core hands it out: a frame, and its columns on request.

import type { Column, FoldedNode, Frame, Kept, Tree } from "../core.js";
import { paged } from "./paged.js";

/** A tree of up to this many nodes is drawn whole. */
export const NEVER_FOLDED = 40;

export interface Still {
  frame: Frame;
  column(position: number): Column | undefined;
  /** The nodes of a tree that are worth drawing, in the order of their positions. */
  folded(tree: Tree, current: number, important: readonly number[]): FoldedNode[];
}

export function stillOf(kept: () => Kept, entry: number, step: number): Still {
  return {
    frame: kept().frame(entry, step),
    column: paged((first, count) => kept().columns(entry, step, first, count)),
    folded: (tree, current, important) =>
      kept().folded(entry, step, tree, NEVER_FOLDED, current, Uint32Array.from(important)),
  };
}
