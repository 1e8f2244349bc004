// The element when it searches a text.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { givenOf, isObstacle, type SearchCourse, Shot, searchCourse } from "../../model/course.js";
import { withLanes } from "../../scene/views/board.js";
import { searchBoard } from "../../scene/views/search.js";
import type { ViewProps } from "../view.js";
import { Blocked, unreadable } from "./cards.js";
import { OwnSearch } from "./OwnSearch.js";
import { Stage } from "./Stage.js";
import { SAVING_EXAMPLE, Totals } from "./Totals.js";
import { ViewFields } from "./ViewFields.js";

/** A projector has room for the totals beside the search, but not for the counts under it. */
const PROJECTED = ["search"] as const;

export function SearchView(props: ViewProps): JSX.Element {
  const { analysis } = props.editor;
  const { text } = props.settings;
  const course = useMemo(() => searchCourse(givenOf(analysis, text)), [analysis, text]);
  return (
    <>
      <ViewFields {...props} />
      {isObstacle(course) ? (
        <Blocked {...props} obstacle={course} example={{ ...SAVING_EXAMPLE, ...(text && { text }) }} />
      ) : (
        <Searching {...props} course={course} />
      )}
    </>
  );
}

function Searching({ course, ...props }: ViewProps & { course: SearchCourse }): JSX.Element {
  const { settings } = props;
  const { step, zeroBased, words, panels, present } = settings;
  const say = words.searching;
  const { shot, board } = useMemo(() => {
    const shot = new Shot(course, settings);
    return { shot, board: withLanes(searchBoard(shot, panels), panels ?? (present ? PROJECTED : undefined)) };
  }, [course, step?.entry, step?.step, zeroBased, words, present, panels?.join()]);

  const verdict =
    unreadable(props) ?? (course.outline.method === "own" && <OwnSearch {...props} shot={shot} />);
  // On a projector a list of flaws takes the room of the totals.
  const isCrowded = present && course.outline.exposures.length > 1;
  const totals = !isCrowded && (!panels || board.lanes.some(({ name }) => name === "why")) && (
    <Totals {...props} shot={shot} />
  );
  return (
    <Stage
      {...props}
      board={board}
      shot={shot}
      names={{ watch: say.watch, back: say.previousTry, forward: say.nextTry }}
      aside={(verdict || totals) && [verdict, totals]}
    />
  );
}
