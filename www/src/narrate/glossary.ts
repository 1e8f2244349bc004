// "How to read this": each term, and an instance of it in the table on show.

import type { Core } from "../core.js";
import { at, type Picture } from "../model/picture.js";
import { quote } from "../words/en/grammar.js";
import { signed } from "../words/format.js";

export interface Term {
  name: string;
  meaning: string;
  example: string;
}

/** The node that shows the most: one with a border whose fathers in T and T′ differ, if there is one. */
function bestNode({ frame }: Picture): number | undefined {
  const { fathers, strongFathers } = frame.shape;
  let best: { node: number; score: number } | undefined;
  for (let node = 2; node <= Math.min(strongFathers.length, 30); node += 1) {
    const [father, strong] = [at(fathers, node), at(strongFathers, node)];
    const score = 4 * Number(father > 1) + 2 * Number(strong !== father) + Number(strong > 0);
    if (!best || score > best.score) best = { node, score };
  }
  return best?.node;
}

function examples(picture: Picture): string[] {
  const node = bestNode(picture);
  if (node === undefined) return [];
  const { fathers, strongFathers, letters } = picture.frame.shape;
  const prefix = (length: number): string => quote(String.fromCodePoint(...letters.subarray(0, length)));
  const [father, strong] = [at(fathers, node), at(strongFathers, node)];
  const [here, before] = [picture.label(node), picture.label(node - 1)];
  const next = quote(picture.letter(node));
  return [
    father > 1
      ? `${prefix(node - 1)} starts and ends with ${prefix(father - 1)}.`
      : `${prefix(node - 1)} has no other.`,
    `π[${before}] = ${father - 1}, for ${prefix(node - 1)}.`,
    `${next} follows ${prefix(node - 1)}, and ${
      strong > 0
        ? `${quote(picture.letter(strong))} follows its border of length ${strong - 1}`
        : "each of its borders too"
    }, so π′[${before}] = ${signed(strong - 1)}.`,
    `The father of ${here} is ${picture.label(father)}.`,
    strong > 0 ? `The father of ${here} is ${picture.label(strong)}.` : `Node ${here} is a root.`,
  ];
}

export const meanings: Record<Core, string> = {
  pi: "For each position, the length of the longest border of the word up to there.",
  strong:
    "Like π, but a border counts only if the letter after it differs from the word’s next letter. It is −1 if none counts, and equals π at the word’s end.",
};

const terms = [
  ["Border", "A shorter word that both starts and ends a word. The empty word always is one."],
  ["π", meanings.pi],
  ["π′", meanings.strong],
  [
    "Tree T",
    "Each position hangs under the letter that follows the longest border before it. So the nodes above it are all the borders that it could extend.",
  ],
  [
    "Forest T′",
    "The same, but it skips the nodes that have the position’s own letter. It stays shallow, so one bit for each depth holds all candidates.",
  ],
  [
    "Candidate",
    "A value that π may have at a position. Three tests find out: is its node above in T, does its child on that path have another letter, and is its bit set?",
  ],
  [
    "Slope",
    "A stretch where π rises by 1 at each letter, because one border keeps growing. A π′ table is checked by keeping π as high as it can be.",
  ],
  [
    "Query",
    "When a value does not fit the last slope, the height query asks if some value reaches the slope, and the value query if the values under it repeat the earlier ones that it points to.",
  ],
  [
    "Drop, split",
    "A slope that fails the value query drops to the next lower candidate. One that a value touches is split: it ends there, and a new one starts.",
  ],
] as const;

export function glossary(picture: Picture): Term[] {
  const found = examples(picture);
  return terms.map(([name, meaning], index) => ({ name, meaning, example: found[index] ?? "" }));
}
