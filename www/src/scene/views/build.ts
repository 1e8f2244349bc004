// One step in building a table: the tables so far, and why the newest entry is what it is.

import type { BuildShot } from "../../model/course.js";
import { buildSentence, buildTitle } from "../../narrate/build.js";
import { type Board, gutterFor } from "./board.js";
import { buildTableLane, tableRowNames } from "./buildTable.js";
import { buildWhyLane, comparedLetter } from "./buildWhy.js";

const NOTES = 250;
/** In a narrower strip the notes would leave too few columns. */
const ROOM_FOR_NOTES = 600;

export function buildBoard(shot: BuildShot): Board {
  const { course, cursor, words } = shot;
  const names = [...tableRowNames(shot), words.building.length({ length: course.word.length })];
  const total = Math.max(course.word.length, course.steps.entries, course.given.own.length);
  return {
    title: buildTitle(shot),
    sentence: buildSentence(shot),
    lanes: [buildTableLane(shot), buildWhyLane(shot)],
    reach: (width) => ({
      total,
      gutter: gutterFor(names, width),
      notes: width < ROOM_FOR_NOTES ? 8 : NOTES,
      rightmost: () => Math.max(cursor.entry, comparedLetter(shot)),
    }),
  };
}
