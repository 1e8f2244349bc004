// Lanes over one strip of columns, which scroll together. The scrollbar spans all columns; only those in view exist.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { clamp } from "../scene/shapes.js";
import { Strip } from "../scene/strip.js";
import type { Board } from "../scene/views/board.js";
import { isChord } from "./keys.js";
import { drawAll, round } from "./Shapes.js";
import { PanelHeading, pointerHandlers, positionOf, screen } from "./screen.js";
import { useSize } from "./useSize.js";

interface Props {
  board: Board;
  /** Whether to draw larger when all columns still fit. */
  mayEnlarge?: boolean;
  /** The column that the Tab key reaches, and what choosing a column does. */
  columns?: { current: number; open(column: number): void } | undefined;
}

const ENLARGED = 1.2;
const WIDTH_TO_ENLARGE = 800;

export function StripLanes({ board, mayEnlarge, columns }: Props): JSX.Element {
  const ruler = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const toFocus = useRef<number | undefined>(undefined);
  const { width } = useSize(ruler, { width: 600, height: 0 });
  const [position, mark] = useState<number>();
  // A scroll lasts until the step changes; then the view follows the step again.
  const [scrolled, setScrolled] = useState<{ board: Board; first: number }>();
  const first = scrolled?.board === board ? scrolled.first : undefined;

  const { strip, scenes } = useMemo(() => {
    const stripOf = (units: number): Strip => new Strip(board.reach(units), units, first);
    const enlarged = stripOf(Math.floor(width / ENLARGED));
    const strip =
      mayEnlarge && width >= WIDTH_TO_ENLARGE && enlarged.lastFirst === 1 ? enlarged : stripOf(width);
    return { strip, scenes: board.lanes.map((lane) => ({ ...lane, scene: lane.scene(strip) })) };
  }, [board, width, mayEnlarge, first]);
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
      setScrolled({ board, first: clamp(strip.first, next - strip.count + 1, next) });
    } else if (event.key === "Enter" || event.key === " ") {
      toFocus.current = column;
      columns?.open(column);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const hasColumns = (name: string): boolean => columns !== undefined && name === "table";
  const tabStop = clamp(columns?.current ?? 1, strip.first, Math.min(strip.last, strip.total));
  return (
    <div class="card lanes">
      <div ref={ruler} class="ruler" />
      <div
        ref={scroller}
        class="scroller"
        tabIndex={strip.lastFirst > 1 && !scenes.some(({ name }) => hasColumns(name)) ? 0 : undefined}
        // On the drawings themselves, these would make each a tab stop in Chromium.
        onFocusIn={(event) => mark(positionOf(event))}
        onFocusOut={() => mark(undefined)}
        onScroll={() => firstInScroller() !== strip.first && setScrolled({ board, first: firstInScroller() })}
      >
        <div class="track" style={{ width: `calc(100% + ${(strip.lastFirst - 1) * strip.pitch}px)` }}>
          <div class="window" style={{ width: `${width}px` }}>
            {scenes.map(({ name, heading, scene }) => (
              <div key={name} data-panel={name}>
                <PanelHeading heading={heading} />
                <svg
                  role={hasColumns(name) ? "group" : "img"}
                  aria-label={scene.description}
                  width={width}
                  height={round((scene.height * width) / strip.width)}
                  viewBox={`0 0 ${strip.width} ${scene.height}`}
                  {...(columns && pointerHandlers({ position, mark, open: columns.open }, 0))}
                  onKeyDown={onKeyDown}
                >
                  <g>{drawAll(scene.shapes, screen(position, tabStop))}</g>
                </svg>
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
