// The panels of a check, and which of them are on show.

import type { Picture } from "../model/picture.js";
import { type PanelName, panelNames } from "../model/settings.js";
import { bitsPanel } from "./bits.js";
import { bordersPanel } from "./borders.js";
import { codePanel } from "./code.js";
import type { Panel } from "./panel.js";
import { slopesPanel } from "./slopes.js";
import { tablePanel } from "./table.js";
import { forestPanel, treePanel } from "./tree.js";

export type { Heading, LegendItem } from "./panel.js";

export const panels: Record<PanelName, Panel> = {
  table: tablePanel,
  slopes: slopesPanel,
  borders: bordersPanel,
  bits: bitsPanel,
  tree: treePanel,
  forest: forestPanel,
  code: codePanel,
};

/** The panels that were asked for, or else all that apply. */
export function shownPanels(picture: Picture, asked: readonly PanelName[] | undefined): readonly PanelName[] {
  return asked ?? panelNames.filter((name) => name !== "slopes" || picture.strong);
}
