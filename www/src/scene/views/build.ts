// One step in building a table: the tables so far, and why the newest entry is what it is.

import type { BuildShot } from "../../model/course.js";
import { buildSentence, buildTitle } from "../../narrate/build.js";
import { clamp } from "../shapes.js";
import { isNarrow } from "../strip.js";
import { type Board, gutterFor } from "./board.js";
import { buildTableLane, tableRowNames } from "./buildTable.js";
import { buildWhyLane, comparedLetter } from "./buildWhy.js";

const NOTES = 330;
/** The notes give way before a column is narrower than this, and then take their short wording. */
const PITCH = 32;

export function buildBoard(shot: BuildShot, present = false): Board {
  const { course, cursor, words } = shot;
  const names = [...tableRowNames(shot), words.building.length({ length: course.word.length })];
  const total = Math.max(course.word.length, course.steps.entries, course.given.own.length);
  return {
    title: buildTitle(shot),
    sentence: buildSentence(shot),
    lanes: [buildTableLane(shot), buildWhyLane(shot, present)],
    reach: (width) => ({
      total,
      gutter: gutterFor(names, width),
      notes: clamp(width - gutterFor(names, width) - PITCH * total, isNarrow(width) ? 8 : NOTES / 3, NOTES),
      rightmost: () => Math.max(cursor.entry, comparedLetter(shot)),
    }),
  };
}
