// The panels of a check, and which of them are on show.

import type { Picture } from "../model/picture.js";
import { type CheckPanel, checkPanels, type PanelName } from "../model/settings.js";
import type { Moment } from "../model/snapshot.js";
import { bitsPanel } from "./bits.js";
import { bordersPanel } from "./borders.js";
import { codePanel } from "./code.js";
import type { Panel } from "./panel.js";
import { slopesPanel } from "./slopes.js";
import { tablePanel } from "./table.js";
import { forestPanel, treePanel } from "./tree.js";
import { whyPanel } from "./why.js";

export type { Heading, LegendItem } from "./panel.js";

export const panels: Record<CheckPanel, Panel> = {
  table: tablePanel,
  why: whyPanel,
  slopes: slopesPanel,
  borders: bordersPanel,
  bits: bitsPanel,
  tree: treePanel,
  forest: forestPanel,
  code: codePanel,
};

type Choice = readonly (CheckPanel | false)[];

/** What an element or a link without a `view` has always shown, and `why`. */
export function applicablePanels({ strong }: Picture): CheckPanel[] {
  return checkPanels.filter((name) => name !== "slopes" || strong);
}

/** The lane that shows how the algorithm on show remembers what may come next. */
function workingLane({ analysis, strong }: Picture): CheckPanel {
  return analysis.computing ? "borders" : strong ? "slopes" : "bits";
}

/** A result has the structures that typing builds. The steps add the code, and the borders that they try. */
function forTheTask(picture: Picture): Choice {
  const lane = workingLane(picture);
  // A long proof needs the lane's room, and so does any of π′, whose sentences are longer.
  const isLong = (picture.analysis.report.rejection?.proof?.length ?? 0) > (picture.strong ? 0 : 2);
  // A value that differs from the word's never reaches the slopes.
  const isIdle = lane === "slopes" && picture.followsWord;
  if (picture.resting) return ["table", "why", !isLong && !isIdle && lane, "tree", "forest"];
  return ["table", lane, "borders", "tree", lane === "bits" && "forest", "code"];
}

const STEPS_IN_FOREST: readonly Moment["kind"][] = ["set", "child-test", "attach-strong"];

/** Three panels at most: those that the step's sentence speaks of. */
function forAProjector(picture: Picture): Choice {
  const lane = picture.followsWord ? "borders" : workingLane(picture);
  if (picture.resting) return ["table", "why"];
  if (lane !== "bits") return ["table", lane, "code"];
  return ["table", lane, STEPS_IN_FOREST.includes(picture.moment.kind) ? "forest" : "tree"];
}

const layouts = { all: applicablePanels, task: forTheTask, projector: forAProjector };

/** The panels that were asked for, or else those that suit what the reader is doing. */
export function shownPanels(
  picture: Picture,
  asked: readonly PanelName[] | undefined,
): readonly CheckPanel[] {
  const chosen: readonly (PanelName | false)[] = asked ?? layouts[picture.layout](picture);
  return checkPanels.filter((name) => chosen.includes(name));
}
