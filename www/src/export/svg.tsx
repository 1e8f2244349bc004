// A scene as an SVG file, with plain colours and no style sheet.

import { renderToString } from "preact-render-to-string";
import { dataAttributes, drawAll, type Medium, round } from "../panels/Shapes.js";
import { colour } from "../scene/palette.js";
import type { Scene } from "../scene/shapes.js";
import type { Look } from "./figure.js";

/** The renderer writes an empty attribute as its bare name, which is HTML but not XML. */
function withoutEmpty<T>(attributes: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== ""));
}

export function toSvg(scene: Scene, { scheme, words }: Look): string {
  const medium: Medium = {
    colours: (fill, stroke) => ({
      fill: fill ? colour(fill, scheme) : "none",
      stroke: stroke && colour(stroke, scheme),
    }),
    group: (group) => (
      <g
        transform={group.x || group.y ? `translate(${round(group.x)} ${round(group.y)})` : undefined}
        {...withoutEmpty(dataAttributes(group))}
      >
        {drawAll(group.shapes, medium)}
      </g>
    ),
  };
  const { width, height } = scene;
  const markup = renderToString(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family="Helvetica, Arial, sans-serif"
      role="img"
      lang={words.lang}
    >
      <title>{scene.description}</title>
      <rect width={width} height={height} fill={colour("surface", scheme)} />
      {drawAll(scene.shapes, medium)}
    </svg>,
  );
  // One element a line keeps the file readable, and its changes small. Text may end in a bare “>”.
  return `${markup.replace(/><\/(?:rect|path)>/g, "/>").replace(/><(?!\/(?:text|title)>)/g, ">\n<")}\n`;
}

/** The SVG file as an address that an image can load. */
export function svgAddress(scene: Scene, look: Look): string {
  return `data:image/svg+xml,${encodeURIComponent(toSvg(scene, look))}`;
}
