// Finds an instance of each term of the glossary in the table on show.

import type { Picture } from "../model/picture.js";

export interface Term {
  name: string;
  meaning: string;
  example: string | undefined;
}

const SEARCHED_NODES = 30;

/** The node that shows the most: one with a border whose fathers in T and T′ differ, if there is one. */
function bestNode(picture: Picture): number | undefined {
  let best: { node: number; score: number } | undefined;
  for (let node = 2; node <= Math.min(picture.strongNodes, SEARCHED_NODES); node += 1) {
    const [father, strong] = [picture.father(node), picture.strongFather(node)];
    const score = 4 * Number(father > 1) + 2 * Number(strong !== father) + Number(strong > 0);
    if (!best || score > best.score) best = { node, score };
  }
  return best?.node;
}

function examples(picture: Picture): Record<string, string> {
  const best = bestNode(picture);
  if (best === undefined) return {};
  const say = picture.words.glossary;
  const [father, strong] = [picture.father(best), picture.strongFather(best)];
  const [node, position, word] = [picture.label(best), picture.label(best - 1), picture.prefix(best - 1)];
  return {
    border:
      father > 1 ? say.hasBorder({ word, border: picture.prefix(father - 1) }) : say.hasNoBorder({ word }),
    pi: say.piIs({ position, value: father - 1, word }),
    strong: say.strongIs({
      position,
      value: strong - 1,
      word,
      next: picture.letter(best),
      other: picture.letter(strong),
    }),
    tree: say.fatherIs({ node, father: picture.label(father) }),
    forest: strong > 0 ? say.fatherIs({ node, father: picture.label(strong) }) : say.isRoot({ node }),
  };
}

export function glossary(picture: Picture): Term[] {
  const found = examples(picture);
  return Object.entries(picture.words.glossary.terms).map(([id, term]) => ({ ...term, example: found[id] }));
}
