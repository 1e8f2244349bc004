// The tree T and the forest T′, laid out tidily.

import { type HierarchyPointNode, hierarchy, tree } from "d3-hierarchy";
import { at, type Picture } from "../model/picture.js";
import { count, grouped, list } from "../words/en/grammar.js";
import { type FoldedNode, fold } from "./fold.js";
import { letterInk } from "./palette.js";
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
  text,
  textWidth,
  tick,
} from "./shapes.js";

const RADIUS = 13;
const LEVEL = 52;
const MARGIN = 24;
const SIDE_MARGIN = 12;
/** A stub that stands for folded branches has this position. */
const STUB = -1;
const MOST_CANDIDATES_KEPT = 4;

type Placed = HierarchyPointNode<FoldedNode>;

interface Context {
  picture: Picture;
  fathers: Int32Array;
  /** The position whose borders are shown, and its ancestors in T. */
  path: Set<number>;
  candidates: number[];
  /** The width of a node. */
  width: number;
}

export const treeScene = (picture: Picture): Scene => scene(picture, picture.frame.shape.fathers, "Tree T");
export const forestScene = (picture: Picture): Scene =>
  scene(picture, picture.frame.shape.strongFathers, "Forest T′");

function scene(picture: Picture, fathers: Int32Array, name: string): Scene {
  const { borders } = picture.frame;
  const subject = borders?.position ?? fathers.length;
  const current = subject <= fathers.length ? subject : at(picture.frame.shape.fathers, subject);
  const candidates = picture.candidates(subject);
  const important = [
    ...picture.marks.letters,
    picture.marks.border ?? 0,
    ...candidates.slice(0, MOST_CANDIDATES_KEPT),
  ];
  const width = Math.max(2, `${fathers.length}`.length) * 8.5 + 24;

  const withStub = ({ position, children, folded }: FoldedNode): FoldedNode[] =>
    folded > 0 && position !== STUB
      ? [...children, { position: STUB, skipped: 0, folded, children: [] }]
      : children;
  const root = tree<FoldedNode>()
    .nodeSize([width + 11, LEVEL])
    .separation(() => 1)(hierarchy(fold(fathers, current, important), withStub));
  // In the order of positions, a growing tree only appends to the document, which keeps its motion.
  const nodes = root
    .descendants()
    .slice(1)
    .sort((a, b) => a.data.position - b.data.position);
  const left = Math.min(0, ...nodes.map(({ x }) => x)) - width / 2 - SIDE_MARGIN;
  const place = ({ x, y }: Placed): Point => [x - left, y - LEVEL + MARGIN];

  const drawn = new Set(nodes.map(({ data }) => data.position));
  const path = new Set([subject, ...(borders?.ancestors.filter((node) => drawn.has(node)) ?? [])]);
  const context = { picture, fathers, path, candidates, width };
  const focus = nodes.find(({ data }) => data.position === current);
  return {
    width: Math.max(0, ...nodes.map(({ x }) => x)) - left + width / 2 + SIDE_MARGIN,
    height: Math.max(0, root.height - 1) * LEVEL + 2 * MARGIN,
    shapes: [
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
    description: describe(context, name, nodes),
    ...(focus && { focus: place(focus) }),
  };
}

function keyOf({ data, parent }: Placed): string {
  return data.position === STUB ? `under ${parent?.data.position}` : `${data.position}`;
}

function drawEdge({ path }: Context, node: Placed, place: (node: Placed) => Point): Drawn {
  const { parent, data } = node;
  if (!parent || parent.data.position === 0) return undefined;
  const [from, to] = [place(parent), place(node)];
  const paint: Paint = path.has(data.position)
    ? { stroke: "accent", weight: 2.8 }
    : { stroke: "edge", weight: 1.2 };
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const skipped = `${grouped(data.skipped)} more`;
  const shapes = [
    line([from, to], { ...paint, dashed: data.skipped > 0 || data.position === STUB }),
    data.skipped > 0 && box(x, y, textWidth(skipped, 11) + 4, 13, { fill: "surface" }),
    data.skipped > 0 && text(x, y, skipped, { size: 11, ink: "muted" }),
  ];
  return group(keyOf(node), 0, 0, shapes, { moves: true, data: { folded: data.skipped || undefined } });
}

function drawStub({ width }: Context, node: Placed, [x, y]: Point): Drawn {
  const { folded } = node.data;
  const shapes = [
    box(0, 0, width + 6, 20, { fill: "sunken" }),
    text(0, 0, `+${grouped(folded)}`, { size: 11, ink: "muted" }),
  ];
  return group(keyOf(node), x, y, shapes, { moves: true, data: { folded } });
}

function drawNode({ picture, fathers, candidates, width }: Context, node: Placed, [x, y]: Point): Drawn {
  const { frame, marks } = picture;
  const { position } = node.data;
  const letter = picture.letter(position);
  const rejected =
    frame.reason !== null && !picture.strong && position === picture.value && position < frame.position;
  const candidate = !picture.followsWord && candidates.includes(position);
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
    marks.letters.includes(position) && pill(4.5, { fill: "markSoft", stroke: "mark" }),
    pill(0, { fill: letterInk(letter), ...outline }),
    text(letter === undefined ? 0 : -6, 0, picture.label(position), { size: 12, bold: true }),
    letter !== undefined && text(width / 2 - 10, 0, letter, { size: 13, mono: true }),
    (rejected || candidate) && disc(...badge, 7.5, { fill: "surface", stroke: outline.stroke }),
    rejected ? cross(...badge) : candidate && tick(...badge),
  ];
  const data = { position, father: at(fathers, position) };
  return group(keyOf(node), x, y, shapes, { moves: true, link: { position, halo: pill(5, HALO) }, data });
}

function describe({ picture, fathers }: Context, name: string, nodes: Placed[]): string {
  const positions = nodes.map(({ data }) => data.position).filter((position) => position !== STUB);
  const families = [...new Set(positions.map((position) => at(fathers, position)))].map((father) => {
    const children = list(
      positions.filter((position) => at(fathers, position) === father).map((p) => picture.label(p)),
    );
    return father === 0 ? `At the top: ${children}.` : `Under ${picture.label(father)}: ${children}.`;
  });
  const hidden = fathers.length - positions.length;
  return [
    `${name} has ${count(fathers.length, "node")}${hidden > 0 ? `, ${grouped(hidden)} of them folded` : ""}.`,
    ...families,
  ].join(" ");
}
