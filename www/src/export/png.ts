// A scene as a PNG file, which the browser draws from its SVG.

import type { Scene } from "../scene/shapes.js";
import type { Layout, Look } from "./figure.js";
import { svgAddress } from "./svg.js";

const SLIDE_PIXELS = 1920;
/** Text stays sharp on a projector at this many pixels to the unit. */
const SHARP = 2;
/** iOS draws nothing on a canvas of more than 4,096 × 4,096 pixels. */
const LONGEST_SIDE = 4096;

/** A slide is Full HD, or 4K if that would blur it. A page is twice its size, if a canvas holds that. */
export function pixelsOf({ width, height }: Scene, layout: Layout): [width: number, height: number] {
  const scale =
    layout === "slide"
      ? ((width > SLIDE_PIXELS ? 2 : 1) * SLIDE_PIXELS) / width
      : Math.min(SHARP, LONGEST_SIDE / Math.max(width, height));
  return [Math.round(width * scale), Math.round(height * scale)];
}

export async function toPng(scene: Scene, look: Look, layout: Layout): Promise<Blob> {
  const image = new Image();
  image.src = svgAddress(scene, look);
  await image.decode();
  const canvas = new OffscreenCanvas(...pixelsOf(scene, layout));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
