// A tree in a viewport that follows the step, and that the user can pan and zoom.

import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { Picture } from "../model/picture.js";
import { NEVER_FOLDED } from "../model/still.js";
import { panels } from "../scene/panels.js";
import { clamp, type Scene } from "../scene/shapes.js";
import { forestScene, treeScene } from "../scene/tree.js";
import { drawAll, round } from "./Shapes.js";
import { type Linking, PanelHeading, pointerHandlers, screen } from "./screen.js";
import { usePanZoom } from "./usePanZoom.js";
import { type Size, useSize } from "./useSize.js";

/** Smaller than this, the numbers could not be read, so the tree is cut off instead. */
const SMALLEST_SCALE = 0.78;
const HEIGHTS = { least: 92, folded: 230, most: 330 };
const ZOOM_STEP = 1.4;

function placement(
  scene: Scene,
  view: Size,
  smallest: number,
): { x: number; y: number; scale: number; clipped: boolean } {
  const whole = Math.min(view.width / scene.width, view.height / scene.height);
  const scale = clamp(whole, smallest, 1);
  const [focusX, focusY] = scene.focus ?? [0, 0];
  const follow = (room: number, extent: number, focus: number): number =>
    clamp(room / 2 - focus * scale, Math.min(0, room - extent * scale), 0);
  const spare = view.width - scene.width * scale;
  const x = spare > 0 ? spare / 2 : follow(view.width, scene.width, focusX);
  return { x, y: follow(view.height, scene.height, focusY), scale, clipped: whole < smallest };
}

interface Props {
  name: "tree" | "forest";
  picture: Picture;
  linking: Linking;
}

export function Tree({ name, picture, linking }: Props): JSX.Element {
  const viewport = useRef<HTMLDivElement>(null);
  const size = useSize(viewport, { width: 440, height: 240 });
  const view = usePanZoom(size, picture);
  const [whole, setWhole] = useState(false);
  const sceneOf = name === "tree" ? treeScene : forestScene;
  const scene = useMemo(() => sceneOf(picture), [sceneOf, picture]);

  // The finished tree sets the height, so that the controls stay put from step to step.
  const { analysis } = picture;
  const folds = analysis.extent.nodes > NEVER_FOLDED;
  const { atEnd } = picture;
  const finalHeight = useMemo(() => {
    if (folds) return HEIGHTS.folded;
    return atEnd
      ? scene.height
      : sceneOf(new Picture(analysis, { step: undefined, zeroBased: false, words: picture.words })).height;
  }, [sceneOf, analysis]);

  // Before its last drop, the largest π can have a deeper tree.
  const spare = picture.strong && name === "tree" ? 30 : 0;
  const say = picture.words.panels.treeView;
  const heading = panels[name].heading(picture);
  const { x, y, scale, clipped } = placement(
    scene,
    size,
    whole ? 0 : picture.layout === "projector" ? 1 : SMALLEST_SCALE,
  );
  const fit = (): void => {
    if (!view.moved) setWhole(clipped);
    view.reset();
  };
  return (
    <div class="card tree" data-panel={name} style={{ flexGrow: finalHeight }}>
      <div class="tree-top">
        <PanelHeading heading={heading} />
        <div class="zoom" role="toolbar" aria-label={say.tools(heading)} onKeyDown={view.onKeyDown}>
          <button type="button" aria-label={say.zoomOut(heading)} onClick={() => view.zoom(1 / ZOOM_STEP)}>
            −
          </button>
          <button type="button" aria-label={say.zoomIn(heading)} onClick={() => view.zoom(ZOOM_STEP)}>
            +
          </button>
          <button type="button" aria-label={say.fitTree(heading)} aria-pressed={whole} onClick={fit}>
            {say.fit}
          </button>
        </div>
      </div>
      <div
        ref={viewport}
        class="viewport"
        {...view.gestures}
        style={{ flexBasis: `${clamp(finalHeight + spare, HEIGHTS.least, HEIGHTS.most)}px` }}
      >
        <svg
          role="img"
          aria-label={scene.description}
          {...size}
          viewBox={`0 0 ${size.width} ${size.height}`}
          {...pointerHandlers(linking, analysis.computing ? 0 : picture.shift)}
        >
          <g transform={view.transform}>
            <g
              class="moves"
              style={{ transform: `translate(${round(x)}px,${round(y)}px) scale(${round(scale)})` }}
            >
              {drawAll(scene.shapes, screen(linking.position))}
            </g>
          </g>
        </svg>
        {clipped && <span class="more">{say.dragForMore}</span>}
      </div>
    </div>
  );
}
