// The tree T and the forest T′, laid out tidily.

import { type HierarchyPointNode, hierarchy, tree } from "d3-hierarchy";
import type { FoldedNode, Tree } from "../core.js";
import type { Picture } from "../model/picture.js";
import { letterInk } from "./palette.js";
import { heading, type Panel, swatch } from "./panel.js";
import {
  box,
  cross,
  type Drawn,
  disc,
  group,
  HALO,
  line,
  type Paint,
  type Point,
  type Scene,
  stroke,
  text,
  textWidth,
  tick,
} from "./shapes.js";

const RADIUS = 13;
const LEVEL = 46;
const MARGIN = 24;
const SIDE_MARGIN = 12;
/** A stub that stands for folded branches has this position. */
const STUB = -1;
const MOST_CANDIDATES_KEPT = 4;
const DEPTHS_WIDTH = 44;
const LOOKED_AT: Paint = { fill: "markSoft", stroke: "mark" };
const PATH: Paint = { stroke: "accent", weight: 2.8 };

type Placed = HierarchyPointNode<FoldedNode>;

/** What tells T from T′. */
interface Kind {
  name(picture: Picture): string;
  size(picture: Picture): number;
  id: Tree;
}

const TREE: Kind = {
  name: ({ words }) => words.panels.trees.tree,
  size: ({ nodes }) => nodes,
  id: "tree",
};

const FOREST: Kind = {
  name: ({ words }) => words.panels.trees.forest,
  size: ({ strongNodes }) => strongNodes,
  id: "forest",
};

interface Context {
  picture: Picture;
  kind: Kind;
  /** The position whose borders are shown, and the nodes above it. */
  path: Set<number>;
  candidates: number[];
  /** The width of a node. */
  width: number;
}

export const treeScene = (picture: Picture): Scene => scene(picture, TREE);
export const forestScene = (picture: Picture): Scene => scene(picture, FOREST);

export const treePanel: Panel = {
  place: "side",
  heading(picture) {
    const say = picture.words.panels.trees;
    return heading(
      say.tree,
      say.treeIdea,
      picture.nodes > 0 && {
        text: say.path({ position: picture.label(subjectOf(picture)) }),
        sample: stroke([0, 0], [-7, 0, 7, 0], PATH),
      },
      rejectedNode(picture) > 0 && picture.resting && { text: say.rejected, sample: cross(0, 0) },
      picture.strong &&
        !(picture.resting && picture.followsWord) && {
          text: say.unsettled,
          sample: disc(0, 0, 6, { stroke: "accent", weight: 1.5, dashed: true }),
        },
      hasTicks(picture) && {
        text: say.candidate({ plus: candidateOffset(picture) }),
        sample: tick(0, 0),
        isAbsent: !picture.frame.borders?.open.length,
      },
      !picture.resting && swatch(say.looked, LOOKED_AT, picture.marks.letters.length === 0),
    );
  },
  scene: treeScene,
};

/** How far the reader's value for a candidate lies above the number on its node. */
function candidateOffset({ strong, analysis, zeroBased }: Picture): number {
  return strong ? 0 : analysis.definition.offset + Number(zeroBased);
}

export const forestPanel: Panel = {
  place: "side",
  heading: (picture) => heading(picture.words.panels.trees.forest, picture.words.panels.trees.forestIdea),
  scene: forestScene,
};

/** The position whose fall-backs are drawn: in a result the last, and in a step the one whose borders are tried. */
function subjectOf({ frame, resting, nodes }: Picture): number {
  return (resting ? undefined : frame.borders?.position) ?? nodes;
}

/** In a result, ticks are shown only where they agree with the values that the verdict offers. */
function hasTicks({ resting, strong, frame, followsWord }: Picture): boolean {
  return !followsWord && (!resting || (!strong && frame.reason !== null));
}

/** The node that a rejected value of π points to, or 0. */
function rejectedNode({ frame, strong, value }: Picture): number {
  return frame.reason !== null && !strong && value < frame.position ? Math.max(value, 0) : 0;
}

function scene(picture: Picture, kind: Kind): Scene {
  const size = kind.size(picture);
  const { borders } = picture.frame;
  const subject = subjectOf(picture);
  const current = subject <= size ? subject : picture.father(subject);
  const candidates = (hasTicks(picture) && borders?.open) || [];
  const important = [
    ...picture.marks.letters,
    picture.marks.border ?? 0,
    ...candidates.slice(0, MOST_CANDIDATES_KEPT),
  ];
  const width = Math.max(2, `${size}`.length) * 8.5 + 24;

  const shown = picture.still.folded(
    kind.id,
    current,
    important.filter((node) => node > 0),
  );
  const [top = { position: 0, father: 0, above: 0, skipped: 0, folded: 0 }, ...below] = shown;
  const withStub = (node: FoldedNode): FoldedNode[] => {
    if (node.position === STUB) return [];
    const children = below.filter(({ above }) => above === node.position);
    return node.folded > 0 ? [...children, { ...node, position: STUB, skipped: 0 }] : children;
  };
  const root = tree<FoldedNode>()
    .nodeSize([width + 11, LEVEL])
    .separation(() => 1)(hierarchy(top, withStub));
  // In the order of positions, a growing tree only appends to the document, which keeps its motion.
  const nodes = root
    .descendants()
    .slice(1)
    .sort((a, b) => a.data.position - b.data.position);
  // The bits, which only the check of π uses, are numbered by depth in T′.
  const hasDepths = kind === FOREST && !picture.strong && !picture.analysis.computing;
  const left =
    Math.min(0, ...nodes.map(({ x }) => x)) - width / 2 - SIDE_MARGIN - (hasDepths ? DEPTHS_WIDTH : 0);
  const place = ({ x, y }: Placed): Point => [x - left, y - LEVEL + MARGIN];

  const upwards = (position: number): number[] =>
    nodes
      .find(({ data }) => data.position === position)
      ?.ancestors()
      .map(({ data }) => data.position) ?? [];
  const path = new Set([...upwards(subject), ...upwards(picture.father(subject))]);
  const context = { picture, kind, path, candidates, width };
  // If not all fits, the view goes to the nodes that the step speaks of.
  const spokenOf = nodes
    .filter(({ data }) => data.position === current || picture.marks.letters.includes(data.position))
    .map(place);
  const middle = (axis: 0 | 1): number =>
    (Math.min(...spokenOf.map((point) => point[axis])) + Math.max(...spokenOf.map((point) => point[axis]))) /
    2;
  return {
    width: Math.max(0, ...nodes.map(({ x }) => x)) - left + width / 2 + SIDE_MARGIN,
    height: Math.max(0, root.height - 1) * LEVEL + 2 * MARGIN,
    shapes: [
      group("depths", 0, 0, hasDepths ? drawDepths(picture, nodes, place) : []),
      group(
        "edges",
        0,
        0,
        nodes.map((node) => drawEdge(context, node, place)),
      ),
      group(
        "nodes",
        0,
        0,
        nodes.map((node) => (node.data.position === STUB ? drawStub : drawNode)(context, node, place(node))),
      ),
    ],
    description: describe(context, nodes),
    ...(spokenOf.length > 0 && { focus: [middle(0), middle(1)] }),
  };
}

/** Names each level down to the first edge that skips nodes, below which a level mixes depths. */
function drawDepths({ words }: Picture, nodes: Placed[], place: (node: Placed) => Point): Drawn[] {
  const mixed = Math.min(...nodes.filter(({ data }) => data.skipped > 0).map(({ depth }) => depth));
  const levels = new Map(nodes.filter(({ depth }) => depth < mixed).map((node) => [node.depth, node]));
  return [...levels.values()].map((node) =>
    text(2, place(node)[1], words.panels.trees.depth(node), { size: 12, anchor: "start", ink: "muted" }),
  );
}

function keyOf({ data, parent }: Placed): string {
  return data.position === STUB ? `under ${parent?.data.position}` : `${data.position}`;
}

function drawEdge({ picture, path }: Context, node: Placed, place: (node: Placed) => Point): Drawn {
  const { parent, data } = node;
  if (!parent || parent.data.position === 0) return undefined;
  const [from, to] = [place(parent), place(node)];
  const paint: Paint = path.has(data.position) ? PATH : { stroke: "edge", weight: 1.2 };
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const skipped = picture.words.panels.trees.skipped({ nodes: data.skipped });
  const shapes = [
    line([from, to], { ...paint, dashed: data.skipped > 0 || data.position === STUB }),
    data.skipped > 0 && box(x, y, textWidth(skipped, 12) + 4, 13, { fill: "surface" }),
    data.skipped > 0 && text(x, y, skipped, { size: 12, ink: "muted" }),
  ];
  return group(keyOf(node), 0, 0, shapes, { moves: true, data: { folded: data.skipped || undefined } });
}

function drawStub({ picture, width }: Context, node: Placed, [x, y]: Point): Drawn {
  const { folded } = node.data;
  const shapes = [
    box(0, 0, width + 6, 20, { fill: "sunken" }),
    text(0, 0, picture.words.panels.trees.folded({ nodes: folded }), { size: 12, ink: "muted" }),
  ];
  return group(keyOf(node), x, y, shapes, { moves: true, data: { folded } });
}

function drawNode({ picture, candidates, width }: Context, node: Placed, [x, y]: Point): Drawn {
  const { frame, marks } = picture;
  const { position } = node.data;
  const letter = picture.letter(position);
  const rejected = position === rejectedNode(picture);
  const candidate = candidates.includes(position);
  const unsettled = letter === undefined || position >= (frame.slope?.start ?? Infinity);
  const outline: Paint = rejected
    ? { stroke: "bad", weight: 2.5 }
    : candidate
      ? { stroke: "good", weight: 2.5 }
      : unsettled || position === frame.position
        ? { stroke: "accent", weight: 2, dashed: unsettled }
        : { stroke: "edge" };
  const badge: Point = [width / 2 - 1, -RADIUS - 1];
  const pill = (grown: number, paint: Paint) =>
    box(0, 0, width + 2 * grown, 2 * (RADIUS + grown), paint, RADIUS + grown);
  const shapes = [
    marks.letters.includes(position) && pill(4.5, LOOKED_AT),
    pill(0, { fill: letterInk(letter), ...outline }),
    text(letter === undefined ? 0 : -6, 0, picture.label(position), { size: 12, bold: true }),
    letter !== undefined && text(width / 2 - 10, 0, letter, { size: 13, mono: true }),
    (rejected || candidate) && disc(...badge, 7.5, { fill: "surface", stroke: outline.stroke }),
    rejected ? cross(...badge) : candidate && tick(...badge),
  ];
  const data = { position, father: node.data.father };
  return group(keyOf(node), x, y, shapes, { moves: true, link: { position, halo: pill(5, HALO) }, data });
}

function describe({ picture, kind }: Context, nodes: Placed[]): string {
  const positions = nodes.map(({ data }) => data.position).filter((position) => position !== STUB);
  const fathers = new Map(nodes.map(({ data }) => [data.position, data.father]));
  const fatherOf = (position: number): number => fathers.get(position) ?? 0;
  const families = [...new Set(positions.map(fatherOf))].map((father) => ({
    father: father === 0 ? undefined : picture.label(father),
    children: positions
      .filter((position) => fatherOf(position) === father)
      .map((child) => picture.label(child)),
  }));
  const size = kind.size(picture);
  return picture.words.panels.trees.description({
    name: kind.name(picture),
    nodes: size,
    folded: size - positions.length,
    families,
  });
}
