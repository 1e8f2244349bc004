// The pseudocode as a scene, for figures. On screen it is a list, which can wrap.

import type { Picture } from "../model/picture.js";
import { listing } from "../narrate/code.js";
import { heading, type Panel } from "./panel.js";
import { box, type Scene, text } from "./shapes.js";

const ROW = 20;
const WIDTH = 440;

export const codePanel: Panel = {
  place: "side",
  heading(picture) {
    const { title, key } = listing(picture);
    return heading(title, key);
  },
  scene: codeScene,
};

function codeScene(picture: Picture): Scene {
  const { lines, first, marked } = listing(picture);
  const say = picture.words.code;
  const y = (index: number): number => (index + 0.5) * ROW + 2;
  return {
    width: WIDTH,
    height: lines.length * ROW + 4,
    shapes: lines.flatMap((line, index) => [
      index === marked && box(WIDTH / 2, y(index), WIDTH, ROW, { fill: "markSoft" }),
      text(22, y(index), index + first, { mono: true, size: 12, anchor: "end", ink: "muted" }),
      text(32, y(index), line, { mono: true, size: 12, anchor: "start", bold: index === marked }),
    ]),
    description:
      marked < 0 ? say.unmarked : say.marked({ number: marked + first, line: lines[marked] ?? "" }),
  };
}
