// Shapes as SVG. The screen and the exported file share this, and differ only in their `Medium`.

import type { ComponentChild, JSX } from "preact";
import type { Ink } from "../scene/palette.js";
import { type Drawn, type Group, type Paint, TEXT_SIZE } from "../scene/shapes.js";

export const MONO_FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";

export interface Medium {
  /** The attributes that give these colours. */
  colours(fill: Ink | undefined, stroke?: Ink): Record<string, string | undefined>;
  /** Draws the group's shapes too. */
  group(group: Group): JSX.Element;
}

export const round = (value: number): number => Math.round(value * 100) / 100;

export function dataAttributes({ data = {} }: Group): Record<string, string | number | undefined> {
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [`data-${name}`, value]));
}

function painted({ fill, stroke, weight, dashed }: Paint, medium: Medium) {
  return {
    ...medium.colours(fill, stroke),
    "stroke-width": stroke && weight,
    "stroke-dasharray": dashed ? "4 3" : undefined,
  };
}

export function draw(shape: Drawn, medium: Medium): ComponentChild {
  if (!shape) return null;
  switch (shape.kind) {
    case "box": {
      const { x, y, width, height, radius } = shape;
      const corner = { x: round(x - width / 2), y: round(y - height / 2) };
      return (
        <rect
          {...corner}
          width={round(width)}
          height={round(height)}
          rx={round(radius)}
          {...painted(shape, medium)}
        />
      );
    }
    case "path": {
      const points = shape.points.map(([x, y]) => `${round(x)} ${round(y)}`);
      return <path d={`M${points.join("L")}${shape.closed ? "Z" : ""}`} {...painted(shape, medium)} />;
    }
    case "text": {
      const { size = TEXT_SIZE } = shape;
      return (
        <text
          x={round(shape.x)}
          y={round(shape.y + 0.35 * size)}
          {...medium.colours(shape.ink ?? "text")}
          font-size={round(size)}
          font-family={shape.mono ? MONO_FONT : undefined}
          font-weight={shape.bold ? "bold" : undefined}
          text-anchor={shape.anchor ?? "middle"}
        >
          {shape.text}
        </text>
      );
    }
    case "group":
      return medium.group(shape);
  }
}

export function drawAll(shapes: readonly Drawn[], medium: Medium): ComponentChild[] {
  return shapes.map((shape) => draw(shape, medium));
}
