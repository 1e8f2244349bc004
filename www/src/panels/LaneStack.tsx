// Lanes over one strip of columns, which scroll together. The scrollbar spans all columns; only those in view exist.

import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Heading } from "../scene/panel.js";
import { clamp, type Scene } from "../scene/shapes.js";
import type { Strip } from "../scene/strip.js";
import { isChord } from "./keys.js";
import { drawAll, round } from "./Shapes.js";
import { type Linking, PanelHeading, type pointerHandlers, positionOf, screen } from "./screen.js";
import { useSize } from "./useSize.js";

export interface LaneWindow {
  ruler: RefObject<HTMLDivElement | null>;
  width: number;
  /** The height that there is room for, or 0 if the lanes may be as high as they like. */
  room: number;
  /** The column that the reader has scrolled to, if they have. */
  first: number | undefined;
  scrollTo(first: number): void;
}

/** A scroll lasts until `subject` changes; then the window follows the step again. */
export function useLaneWindow(subject: object): LaneWindow {
  const ruler = useRef<HTMLDivElement>(null);
  const { width, height: room } = useSize(ruler, { width: 600, height: 0 });
  const [scrolled, setScrolled] = useState<{ subject: object; first: number }>();
  const first = scrolled?.subject === subject ? scrolled.first : undefined;
  return { ruler, width, room, first, scrollTo: (column) => setScrolled({ subject, first: column }) };
}

interface DrawnLane {
  name: string;
  heading: Heading;
  scene: Scene;
  /** Whether its columns take the focus. */
  hasColumns: boolean;
  pointer: ReturnType<typeof pointerHandlers> | undefined;
}

interface Props {
  view: LaneWindow;
  strip: Strip;
  lanes: readonly DrawnLane[];
  /** Pixels for each unit of the scenes. */
  scale: number;
  linking: Linking;
  /** The column that the Tab key reaches. */
  current: number;
  /** What stands above the lanes. */
  children?: ComponentChildren;
}

export function LaneStack({ view, strip, lanes, scale, linking, current, children }: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const toFocus = useRef<number | undefined>(undefined);
  const firstInScroller = (): number => Math.round((scroller.current?.scrollLeft ?? 0) / strip.pitch) + 1;

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    if (strip.lastFirst > 1 && firstInScroller() !== strip.first)
      element.scrollLeft = (strip.first - 1) * strip.pitch;
    if (toFocus.current === undefined) return;
    element
      .querySelector<SVGElement>(`[data-column="${toFocus.current}"] > [role=button]`)
      ?.focus({ preventScroll: true });
    toFocus.current = undefined;
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const column = positionOf(event);
    if (column === undefined || isChord(event)) return;
    const targets: Record<string, number> = {
      ArrowLeft: column - 1,
      ArrowRight: column + 1,
      Home: 1,
      End: strip.total,
    };
    const target = targets[event.key];
    if (target !== undefined) {
      const next = clamp(target, 1, strip.total);
      toFocus.current = next;
      view.scrollTo(clamp(strip.first, next - strip.count + 1, next));
    } else if (event.key === "Enter" || event.key === " ") {
      toFocus.current = column;
      linking.open(column);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const medium = screen(linking.position, clamp(current, strip.first, Math.min(strip.last, strip.total)));
  const mayScroll = strip.lastFirst > 1 || view.room > 0;
  return (
    <div class="card lanes">
      <div ref={view.ruler} class="ruler" />
      {children}
      <div
        ref={scroller}
        class="scroller"
        tabIndex={mayScroll && !lanes.some(({ hasColumns }) => hasColumns) ? 0 : undefined}
        // On the drawings themselves, these would make each a tab stop in Chromium.
        onFocusIn={(event) => linking.mark(positionOf(event))}
        onFocusOut={() => linking.mark(undefined)}
        onScroll={() => firstInScroller() !== strip.first && view.scrollTo(firstInScroller())}
      >
        <div class="track" style={{ width: `calc(100% + ${(strip.lastFirst - 1) * strip.pitch}px)` }}>
          <div class="window" style={{ width: `${view.width}px` }}>
            {lanes.map(({ name, heading, scene, hasColumns, pointer }) => (
              <div key={name} data-panel={name}>
                <PanelHeading heading={heading} />
                <svg
                  role={hasColumns ? "group" : "img"}
                  aria-label={scene.description}
                  width={round(strip.width * scale)}
                  height={round(scene.height * scale)}
                  viewBox={`0 0 ${strip.width} ${scene.height}`}
                  {...pointer}
                  onKeyDown={onKeyDown}
                >
                  {/* A new child of the svg itself would make Chromium lay out all its text again. */}
                  <g>{drawAll(scene.shapes, medium)}</g>
                </svg>
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
