// The lanes, which scroll together. The scrollbar spans all columns; only those in view exist.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Picture } from "../model/picture.js";
import type { CheckPanel } from "../model/settings.js";
import { Columns, columnCount } from "../scene/columns.js";
import { panels } from "../scene/panels.js";
import { clamp } from "../scene/shapes.js";
import { isChord } from "./keys.js";
import { Overview } from "./Overview.js";
import { drawAll, round } from "./Shapes.js";
import { type Linking, PanelHeading, pointerHandlers, positionOf, screen } from "./screen.js";
import { useSize } from "./useSize.js";

interface Props {
  names: readonly CheckPanel[];
  picture: Picture;
  linking: Linking;
}

/** What a lane's heading, rule and padding take, with a share of a legend that wraps. */
const HEADING_HEIGHT = 36;
const OVERVIEW_ROOM = 56;
/** A swipe or two shows all of such a table, even on a phone. */
const LONGEST_WITHOUT_OVERVIEW = 16;
/** Smaller than this, the lanes would be hard to read, so they scroll instead. */
const SMALLEST_SCALE = 0.8;

/** `room` is 0 where the lanes may be as high as they like. */
function scaleToFit(heights: readonly number[], room: number): number {
  const needed = heights.reduce((sum, height) => sum + height, 0);
  return room > 0 ? clamp((room - heights.length * HEADING_HEIGHT) / needed, SMALLEST_SCALE, 1) : 1;
}

export function Lanes({ names, picture, linking }: Props): JSX.Element {
  const ruler = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const toFocus = useRef<number | undefined>(undefined);
  const { width, height: room } = useSize(ruler, { width: 600, height: 0 });
  // A scroll lasts until the picture changes; then the view follows the step again.
  const [scrolled, setScrolled] = useState<{ picture: Picture; first: number }>();
  const first = scrolled?.picture === picture ? scrolled.first : undefined;

  const columns = useMemo(
    () => new Columns(picture, width, names.includes("borders"), first),
    [picture, width, names, first],
  );
  const scenes = useMemo(
    () => names.map((name) => ({ name, scene: panels[name].scene(picture, columns) })),
    [names, picture, columns],
  );
  const isLong =
    names.includes("table") && picture.analysis.entries > Math.max(columns.count, LONGEST_WITHOUT_OVERVIEW);
  const scale = scaleToFit(
    scenes.map(({ scene }) => scene.height),
    picture.layout === "projector" ? 0 : room - (isLong ? OVERVIEW_ROOM : 0),
  );
  const firstInScroller = (): number => Math.round((scroller.current?.scrollLeft ?? 0) / columns.pitch) + 1;

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    if (columns.lastFirst > 1 && firstInScroller() !== columns.first)
      element.scrollLeft = (columns.first - 1) * columns.pitch;
    if (toFocus.current === undefined) return;
    element
      .querySelector<SVGElement>(`[data-column="${toFocus.current}"] > [role=button]`)
      ?.focus({ preventScroll: true });
    toFocus.current = undefined;
  });

  const onScroll = (): void => {
    if (firstInScroller() !== columns.first) setScrolled({ picture, first: firstInScroller() });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const position = positionOf(event);
    const total = columnCount(picture);
    const targets: Record<string, number> = {
      ArrowLeft: (position ?? 0) - 1,
      ArrowRight: (position ?? 0) + 1,
      Home: 1,
      End: total,
    };
    const target = targets[event.key];
    if (position === undefined || isChord(event)) return;
    if (target !== undefined) {
      const next = clamp(target, 1, total);
      toFocus.current = next;
      setScrolled({ picture, first: clamp(columns.first, next - columns.count + 1, next) });
    } else if (event.key === "Enter" || event.key === " ") {
      toFocus.current = position;
      linking.open(position);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const handlersOf = (name: CheckPanel) => {
    // A finger cannot hover, so a tap on a forced letter explains it and does not leave the proof.
    if (name === "why" && picture.showsProof) return pointerHandlers({ ...linking, open: linking.mark }, 0);
    return pointerHandlers(linking, name === "table" || picture.analysis.computing ? 0 : picture.shift);
  };

  const tabStop = clamp(picture.cursor.entry, columns.first, Math.min(columns.last, columnCount(picture)));
  return (
    <div class="card lanes">
      <div ref={ruler} class="ruler" />
      {isLong && (
        <Overview
          picture={picture}
          columns={columns}
          onShow={(column) => setScrolled({ picture, first: column - (columns.count >> 1) })}
        />
      )}
      <div
        ref={scroller}
        class="scroller"
        tabIndex={columns.lastFirst > 1 && !names.includes("table") ? 0 : undefined}
        onFocusIn={(event) => linking.mark(positionOf(event))}
        onFocusOut={() => linking.mark(undefined)}
        onScroll={onScroll}
      >
        <div class="track" style={{ width: `calc(100% + ${(columns.lastFirst - 1) * columns.pitch}px)` }}>
          <div class="window" style={{ width: `${width}px` }}>
            {scenes.map(({ name, scene }) => (
              <div key={name} data-panel={name}>
                <PanelHeading heading={panels[name].heading(picture)} />
                <svg
                  role={name === "table" ? "group" : "img"}
                  aria-label={scene.description}
                  width={round(width * scale)}
                  height={round(scene.height * scale)}
                  viewBox={`0 0 ${width} ${scene.height}`}
                  {...handlersOf(name)}
                  onKeyDown={onKeyDown}
                >
                  {/* A new child of the svg itself would make Chromium lay out all its text again. */}
                  <g>{drawAll(scene.shapes, screen(linking.position, tabStop))}</g>
                </svg>
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
