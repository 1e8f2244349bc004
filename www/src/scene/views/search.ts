// One step of a search: the pattern under the text, and the comparisons that it has cost.

import type { SearchShot } from "../../model/course.js";
import type { PanelName } from "../../model/settings.js";
import { methodName, searchSentence, searchTitle } from "../../narrate/search.js";
import { type Board, gutterFor } from "./board.js";
import { searchLane } from "./searchLane.js";
import { tallyLane } from "./tallies.js";

/** A figure without the counts draws only the table in use. */
export function searchBoard(shot: SearchShot, panels?: readonly PanelName[]): Board {
  const { course, frame, words } = shot;
  const say = words.searching;
  const names = [
    ...[words.views.position, say.pattern, say.next],
    say.tryNumber({ number: course.steps.entries, wasted: course.outline.saving ? 2 : 0 }),
    ...frame.tallies.map(({ method }) => methodName(shot, method)),
  ];
  return {
    title: searchTitle(shot),
    sentence: searchSentence(shot),
    lanes: [searchLane(shot, panels?.includes("why") ?? true), tallyLane(shot)],
    reach: (width) => ({
      total: course.outline.columns,
      gutter: gutterFor(names, width),
      notes: 4,
      rightmost: (count) => rightmost(shot, count),
    }),
  };
}

/** The view starts near the pattern and stays still during a try, unless the comparison would leave it. */
function rightmost({ course, frame }: SearchShot, count: number): number {
  const [placing] = frame.placings;
  if (!placing) return Math.max(count, (course.outline.mishaps[0]?.position ?? 0) + Math.floor(count / 2));
  const wholePattern = placing.shift + course.word.length + 2;
  return Math.max(frame.position + 1, Math.min(wholePattern, placing.shift + count));
}
