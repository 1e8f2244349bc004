// The lanes of a build or a search.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Strip } from "../scene/strip.js";
import type { Board } from "../scene/views/board.js";
import { LaneStack, useLaneWindow } from "./LaneStack.js";
import { type Linking, pointerHandlers } from "./screen.js";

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
  const view = useLaneWindow(board);
  const { width, first } = view;
  const [position, mark] = useState<number>();
  const linking: Linking = { position, mark, open: (column) => columns?.open(column) };
  const { strip, drawn } = useMemo(() => {
    const stripOf = (units: number): Strip => new Strip(board.reach(units), units, first);
    const enlarged = stripOf(Math.floor(width / ENLARGED));
    const strip =
      mayEnlarge && width >= WIDTH_TO_ENLARGE && enlarged.lastFirst === 1 ? enlarged : stripOf(width);
    return { strip, drawn: board.lanes.map((lane) => ({ ...lane, scene: lane.scene(strip) })) };
  }, [board, width, mayEnlarge, first]);

  const pointer = columns && pointerHandlers(linking, 0);
  return (
    <LaneStack
      view={view}
      strip={strip}
      lanes={drawn.map((lane) => ({
        ...lane,
        hasColumns: columns !== undefined && lane.name === "table",
        pointer,
      }))}
      scale={width / strip.width}
      linking={linking}
      current={columns?.current ?? 1}
    />
  );
}
