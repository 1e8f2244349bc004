// What can be exported of an input at its step. The share dialog and the API both start here.

import type { Analysis } from "../model/analysis.js";
import { Picture } from "../model/picture.js";
import type { Settings } from "../model/settings.js";
import { stepTitle } from "../narrate/sentence.js";
import { Columns, columnCount } from "../scene/columns.js";
import { applicablePanels, type Heading, panels, shownPanels } from "../scene/panels.js";
import { clamp } from "../scene/shapes.js";
import type { Subject } from "./figure.js";
import { buildSubject, searchSubject } from "./views.js";

/** A longer table is cut to the columns around the step, as on screen. */
const MOST_COLUMNS = 40;
const NARROWEST = 480;
const ROW_NAMES = 100;
const NOTES = 130;

/** Columns close up as they grow in number, since a wide figure is shrunk to fit its page. */
function lanesWidth(count: number, hasNotes: boolean): number {
  const shown = Math.min(count, MOST_COLUMNS);
  const tightest = Math.max(30, 9 * `${count}`.length + 10);
  const pitch = clamp(460 / shown, Math.min(tightest, 38), 38);
  return Math.max(NARROWEST, Math.ceil(ROW_NAMES + pitch * shown + (hasNotes ? NOTES : 0)));
}

function forPrint({ title, legend }: Heading): Heading {
  return { title, legend: legend.filter((item) => !item.isHint && !item.isAbsent) };
}

export function subjectOf(analysis: Analysis, settings: Settings): Subject {
  if (settings.view === "build") return buildSubject(analysis, settings);
  if (settings.view === "search") return searchSubject(analysis, settings);
  const picture = new Picture(analysis, settings);
  const shown = shownPanels(picture, settings.panels);
  return {
    step: stepTitle(picture),
    offered: [...new Set([...applicablePanels(picture), ...shown])].map((name) => ({
      name,
      label: name === "code" ? settings.words.code.name : panels[name].heading(picture).title,
    })),
    shown,
    parts(asked) {
      const names = shownPanels(picture, asked);
      const hasNotes = names.includes("borders") || picture.showsProof;
      const columns = new Columns(picture, lanesWidth(columnCount(picture), hasNotes), names);
      return names.map((name) => ({
        name,
        heading: forPrint(panels[name].heading(picture)),
        scene: panels[name].scene(picture, columns),
      }));
    },
  };
}
