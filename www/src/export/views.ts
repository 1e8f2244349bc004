// What can be exported of the build and search views.

import type { Obstacle } from "../core.js";
import type { Analysis } from "../model/analysis.js";
import { buildCourse, givenOf, isObstacle, Shot, searchCourse } from "../model/course.js";
import type { PanelName, Settings } from "../model/settings.js";
import { obstacleSentence } from "../narrate/obstacle.js";
import { heading } from "../scene/panel.js";
import { text } from "../scene/shapes.js";
import { Strip } from "../scene/strip.js";
import { type Board, withLanes } from "../scene/views/board.js";
import { buildBoard } from "../scene/views/build.js";
import { searchBoard } from "../scene/views/search.js";
import { totalsHeading, totalsScene } from "../scene/views/tallies.js";
import { wrap } from "../scene/wrap.js";
import type { Part, Subject } from "./figure.js";

/** A longer word or text is cut to the columns around the step, as on screen. */
const MOST_COLUMNS = 40;
const PITCH = 34;
const NARROWEST = 480;
/** A board asks for all its room only of a strip that is wide enough. */
const WIDE = Number.MAX_SAFE_INTEGER;
const LINE = 19;

function stripFor(board: Board): Strip {
  const reach = board.reach(WIDE);
  const pitch = Math.max(PITCH, 9 * `${reach.total}`.length + 10);
  const width = reach.gutter + pitch * Math.min(reach.total, MOST_COLUMNS) + reach.notes;
  return new Strip(reach, Math.max(NARROWEST, width));
}

/** A figure has no step bar, so it carries the step's sentence itself. */
function caption(title: string, sentence: string, width: number): Part {
  const lines = wrap(sentence, width);
  const shapes = lines.map((line, row) => text(0, (row + 0.5) * LINE, line, { anchor: "start" }));
  const scene = { width, height: lines.length * LINE, shapes, description: sentence };
  return { name: "sentence", heading: heading(title), scene };
}

function subjectOfBoard(
  board: Board,
  settings: Settings,
  more: (width: number) => Part[] = () => [],
): Subject {
  const shown = (asked: readonly PanelName[] | undefined) => withLanes(board, asked).lanes;
  return {
    step: board.title,
    offered: board.lanes.map(({ name, heading }) => ({ name, label: heading.title })),
    shown: shown(settings.panels).map(({ name }) => name),
    parts(names) {
      const strip = stripFor(board);
      const lanes = shown(names).map((lane) => ({ ...lane, scene: lane.scene(strip) }));
      const extras = more(strip.width).filter((part) => lanes.some(({ name }) => name === part.name));
      // A table alone is wanted for a handout, where a sentence about one step would be out of place.
      const isBare = lanes.every(({ name }) => name === "table");
      return [...lanes, ...extras, ...(isBare ? [] : [caption(board.title, board.sentence, strip.width)])];
    },
  };
}

function blocked(obstacle: Obstacle, view: "build" | "search", { words }: Settings): Subject {
  const step = words.stepping.noSteps;
  const parts = () => [caption(step, obstacleSentence(obstacle, view, words), NARROWEST)];
  return { step, offered: [], shown: [], parts };
}

export function buildSubject(analysis: Analysis, settings: Settings): Subject {
  const course = buildCourse(analysis);
  if (isObstacle(course)) return blocked(course, "build", settings);
  return subjectOfBoard(buildBoard(new Shot(course, settings)), settings);
}

export function searchSubject(analysis: Analysis, settings: Settings): Subject {
  const course = searchCourse(givenOf(analysis, settings.text));
  if (isObstacle(course)) return blocked(course, "search", settings);
  const shot = new Shot(course, settings);
  return subjectOfBoard(searchBoard(shot, settings.panels), settings, (width) => [
    { name: "why", heading: totalsHeading(shot), scene: totalsScene(shot, width) },
  ]);
}
