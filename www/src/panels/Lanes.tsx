// The lanes of a check, fitted to the room that they have.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Picture } from "../model/picture.js";
import type { CheckPanel } from "../model/settings.js";
import { Columns } from "../scene/columns.js";
import { panels } from "../scene/panels.js";
import { clamp } from "../scene/shapes.js";
import { LaneStack, useLaneWindow } from "./LaneStack.js";
import { Overview } from "./Overview.js";
import { type Linking, pointerHandlers } from "./screen.js";

interface Props {
  names: readonly CheckPanel[];
  picture: Picture;
  linking: Linking;
}

/** What a lane's heading, rule and padding take, and what is kept for one legend that wraps. */
const HEADING_HEIGHT = 32;
const SPARE_LINE = 18;
const OVERVIEW_ROOM = 56;
/** A swipe or two shows all of such a table, even on a phone. */
const LONGEST_WITHOUT_OVERVIEW = 16;
/** No sentence speaks of more lanes than these first ones. Any others are scrolled to. */
const LANES_THAT_FIT = 3;
/** Smaller than this, the lanes would be hard to read, so they scroll instead. */
const SMALLEST_SCALE = 0.75;

/** If even the smallest scale leaves the last of them cut off, the others need not shrink for it. */
function scaleToFit(heights: readonly number[], room: number): number {
  const needed = heights.reduce((sum, height) => sum + height, 0);
  const free = room - heights.length * HEADING_HEIGHT;
  if (heights.length === LANES_THAT_FIT && free < needed * SMALLEST_SCALE)
    return scaleToFit(heights.slice(0, -1), room);
  return clamp((free - SPARE_LINE) / needed, SMALLEST_SCALE, 1);
}

/** During the steps `why` goes last, since their sentences speak of the other lanes. */
function inOrder(names: readonly CheckPanel[], { atEnd }: Picture): readonly CheckPanel[] {
  return atEnd ? names : names.toSorted((a, b) => Number(a === "why") - Number(b === "why"));
}

export function Lanes({ names, picture, linking }: Props): JSX.Element {
  const view = useLaneWindow(picture);
  const { width, room, first } = view;
  const { columns, drawn } = useMemo(() => {
    const ordered = inOrder(names, picture);
    const columns = new Columns(picture, width, ordered, { first });
    const draw = (name: CheckPanel) => ({
      name,
      heading: panels[name].heading(picture),
      scene: panels[name].scene(picture, columns),
    });
    return { columns, drawn: ordered.map(draw) };
  }, [picture, width, names, first]);

  const isLong =
    names.includes("table") && picture.analysis.entries > Math.max(columns.count, LONGEST_WITHOUT_OVERVIEW);
  const heights = drawn.slice(0, LANES_THAT_FIT).map(({ scene }) => scene.height);
  const shrinks = room > 0 && picture.layout !== "projector";
  const pointerOf = (name: CheckPanel) => {
    // A finger cannot hover, so a tap on a forced letter explains it and does not leave the proof.
    if (name === "why" && picture.showsProof) return pointerHandlers({ ...linking, open: linking.mark }, 0);
    return pointerHandlers(linking, name === "table" || picture.analysis.computing ? 0 : picture.shift);
  };
  return (
    <LaneStack
      view={view}
      strip={columns}
      lanes={drawn.map((lane) => ({
        ...lane,
        hasColumns: lane.name === "table",
        pointer: pointerOf(lane.name),
      }))}
      scale={shrinks ? scaleToFit(heights, room - (isLong ? OVERVIEW_ROOM : 0)) : 1}
      linking={linking}
      current={picture.cursor.entry}
    >
      {isLong && (
        <Overview
          picture={picture}
          columns={columns}
          onShow={(column) => view.scrollTo(column - (columns.count >> 1))}
        />
      )}
    </LaneStack>
  );
}
