// The panels: titles, legends, the names of rows, and what a screen reader hears in place of each drawing.

import { signed, term } from "../format.js";
import { count, grouped, list, quote } from "./grammar.js";

type Cell = { row: string; content: string };
type Fall = { start: number; from: number; to: number };

export const panels = {
  table: {
    title: "Table",
    current: "being read",
    looked: "this step looks here",
    cited: "the proof uses this",
    later: "not read yet",
    invitation: "type the next value",
    unsettled: "may still change",
    source: "these values",
    target: "must recur here, as the copies show",
    mapping: ({ core, first, offset }: { core: string; first: number | undefined; offset: number }) =>
      `${first === undefined ? "" : `after a first ${signed(first)}, `}your value i is ${core}[${first === undefined ? "i" : "i−1"}]${
        offset === 0 ? "" : ` ${term(offset)}`
      }`,
    restricted: "your table is π′ with −1 written as 0",
    witness: "and one word that fits it",
    position: "position",
    right: "right",
    asCore: ({ core }: { core: string }) => `as ${core}`,
    copies: "copies",
    word: "word",
    letters: "letters",
    column: ({ cells }: { cells: readonly Cell[] }) =>
      cells.map(({ row, content }) => `${row} ${content}`).join(", "),
    description: ({ rows }: { rows: readonly Cell[] }) =>
      rows.map(({ row, content }) => `${row}: ${content}.`).join(" "),
  },
  overview: {
    title: ({ values }: { values: number }) => `All ${count(values, "value")}`,
    inView: ({ from, to }: { from: number; to: number }) =>
      `${grouped(from)} to ${grouped(to)} are shown below`,
    showFault: ({ faults }: { faults: number }) =>
      faults === 1 ? "Show the wrong value" : `Show the next of ${count(faults, "wrong value")}`,
  },
  slopes: {
    title: "Slopes",
    slope: "a slope is a border that grows letter by letter",
    typed: "your π′",
    largest: "longest border still possible",
    pi: "π",
    ghost: "before it dropped",
    last: "last slope",
    fixed: "fixed",
    description: (facts: {
      from: number;
      pi: readonly number[];
      last: { start: number; head: number } | undefined;
      drops: readonly Fall[];
    }) =>
      [
        `From position ${facts.from}, the largest π is ${facts.pi.join(" ") || "empty"}.`,
        ...(facts.last
          ? [`The last slope starts at position ${facts.last.start}, at height ${facts.last.head}.`]
          : []),
        ...facts.drops.map(({ start, from, to }) => `At position ${start} it dropped from ${from} to ${to}.`),
      ].join(" "),
  },
  borders: {
    title: "Borders",
    ofSlope: ({ start }: { start: number }) =>
      `those with which the last slope could start, at position ${start}`,
    ofWord: "each border so far, and the letter that follows it",
    ofValues: "each value forces one letter; only the longest with that letter is allowed",
    tested: "under test",
    undecided: "not decided yet",
    none: "No borders yet.",
    hidden: ({ borders }: { borders: number }) => `${count(borders, "more border")} not shown`,
    description: ({
      position,
      rows,
    }: {
      position: number;
      rows: readonly { length: number; note: string }[];
    }) =>
      [
        `Borders that could end at letter ${position}.`,
        ...rows.map(({ length, note }) => `Length ${length}: ${note}.`),
      ].join(" "),
    piRow: ({ length }: { length: number }) => `π = ${length}`,
    valueRow: ({ value }: { value: number }) => `value ${signed(value)}`,
    standings: {
      untried: "not tried yet",
      "not-a-border": "not a border",
      allowed: "allowed",
      candidate: "candidate",
      "ruled-out": "ruled out",
      "other-letter": "another letter",
      "any-letter": "any letter",
      "no-letter-left": "no letter left",
      longest: "the longest",
      "none-will-do": "none will do",
      shorter: "shorter",
      "wrong-letter": "wrong letter",
      "same-letter": "same letter",
    },
    ruledOutShort: "out",
    taken: ({ taker, letter }: { taker: number; letter: string | undefined }) =>
      `${quote(letter)} would give ${taker}`,
    takenShort: ({ taker }: { taker: number }) => `${taker} wins`,
  },
  bits: {
    title: "Candidate bits",
    set: "the values besides 0 that π may have there",
    depth: "a value uses bit d if its node has depth d in T′",
    row: ({ depth }: { depth: number }) => `bit ${depth}`,
    description: ({ columns }: { columns: readonly { position: number; candidates: readonly number[] }[] }) =>
      [
        "Candidates besides 0.",
        ...columns.map(({ position, candidates }) => `Position ${position}: ${list(candidates) || "none"}.`),
      ].join(" "),
  },
  trees: {
    tree: "Tree T",
    forest: "Forest T′",
    treeIdea: "a mismatch at a letter falls back to its father",
    forestIdea: "the same, but skipping equal letters",
    path: ({ position }: { position: number }) => `fall-backs from ${position}`,
    looked: "looked at",
    depth: ({ depth }: { depth: number }) => `depth ${depth}`,
    candidate: ({ plus }: { plus: number }) =>
      plus === 0 ? "candidate" : `candidate: your value is its number ${term(plus)}`,
    rejected: "rejected",
    unsettled: "may still change",
    skipped: ({ nodes }: { nodes: number }) => `${grouped(nodes)} more`,
    folded: ({ nodes }: { nodes: number }) => `+${grouped(nodes)}`,
    description: (facts: {
      name: string;
      nodes: number;
      folded: number;
      families: readonly { father: number | undefined; children: readonly number[] }[];
    }) =>
      [
        `${facts.name} has ${count(facts.nodes, "node")}${facts.folded > 0 ? `, ${grouped(facts.folded)} of them folded` : ""}.`,
        ...facts.families.map(
          ({ father, children }) =>
            `${father === undefined ? "At the top" : `Under ${father}`}: ${list(children)}.`,
        ),
      ].join(" "),
  },

  treeView: {
    tools: ({ title }: { title: string }) => `View of ${title}; the arrow keys pan`,
    zoomOut: ({ title }: { title: string }) => `Zoom out of ${title}`,
    zoomIn: ({ title }: { title: string }) => `Zoom into ${title}`,
    fit: "Fit",
    fitTree: ({ title }: { title: string }) => `Fit ${title}`,
    dragForMore: "Drag to see the rest",
  },
};
