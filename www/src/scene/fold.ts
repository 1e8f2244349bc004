// Chooses the nodes of a large tree that are worth drawing, and counts the rest.

import { at } from "../model/snapshot.js";
import { range } from "./shapes.js";

export const NEVER_FOLDED = 40;
/** How many nodes to keep at each end of the current path, and about how many in all. */
const NEAR_ROOT = 1;
const NEAR_CURRENT = 2;
const BUDGET = 11;

export interface FoldedNode {
  /** 0 for the node above all roots. */
  position: number;
  /** How many nodes are left out on the edge above it. */
  skipped: number;
  /** How many are left out below it, in branches that are not drawn. */
  folded: number;
  children: FoldedNode[];
}

/** Every node is drawn, or counted exactly once. A father always comes before its children. */
export function fold(fathers: Int32Array, current: number, important: readonly number[]): FoldedNode {
  const size = fathers.length;
  const kept = new Set(size <= NEVER_FOLDED ? range(1, size) : choose(fathers, current, important));

  // Paths between kept nodes become single edges, so their forks and roots must be kept too.
  const onPath = new Uint8Array(size + 1);
  for (const start of [...kept]) {
    let node = start;
    for (; node > 0 && !onPath[node]; node = at(fathers, node)) {
      onPath[node] = 1;
      if (at(fathers, node) === 0) kept.add(node);
    }
    if (node > 0) kept.add(node);
  }

  const top: FoldedNode = { position: 0, skipped: 0, folded: 0, children: [] };
  const nearestKept = [top];
  const sinceKept = new Int32Array(size + 1);
  fathers.forEach((father, index) => {
    const position = index + 1;
    const above = nearestKept[father] ?? top;
    const skipped = sinceKept[father] ?? 0;
    if (kept.has(position)) {
      const node = { position, skipped, folded: 0, children: [] };
      above.children.push(node);
      nearestKept.push(node);
    } else {
      if (!onPath[position]) above.folded += 1;
      sinceKept[position] = skipped + 1;
      nearestKept.push(above);
    }
  });
  return top;
}

function choose(fathers: Int32Array, current: number, important: readonly number[]): Set<number> {
  const path: number[] = [];
  for (let node = current; node > 0; node = at(fathers, node)) path.push(node);
  const wanted = [...path.slice(0, NEAR_CURRENT + 1), ...path.slice(-NEAR_ROOT - 1), ...important];
  const kept = new Set(wanted.filter((node) => node > 0 && node <= fathers.length));

  // What is left of the budget goes to one recent child of each, for a sense of the surroundings.
  const childless = new Set([0, ...kept]);
  for (let node = fathers.length; node > 0 && kept.size < BUDGET; node -= 1) {
    if (!kept.has(node) && childless.delete(at(fathers, node))) kept.add(node);
  }
  return kept;
}
