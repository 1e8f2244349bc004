// The element when it builds the table of a word.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { definitionOf } from "../../core.js";
import { type BuildCourse, type BuildShot, buildCourse, isObstacle, Shot } from "../../model/course.js";
import { withLanes } from "../../scene/views/board.js";
import { buildBoard } from "../../scene/views/build.js";
import { Diagnosis } from "../Diagnosis.js";
import type { ViewProps } from "../view.js";
import { Blocked, Offer, unreadable, Verdict } from "./cards.js";
import { Stage } from "./Stage.js";
import { switchConvention, ViewFields } from "./ViewFields.js";

const EXAMPLE = { word: "aabaaab" };

export function BuildView(props: ViewProps): JSX.Element {
  const { analysis } = props.editor;
  const course = useMemo(() => buildCourse(analysis), [analysis]);
  return (
    <>
      <ViewFields {...props}>{props.settings.present && <WholeTable {...props} />}</ViewFields>
      {isObstacle(course) ? (
        <Blocked {...props} obstacle={course} example={EXAMPLE} />
      ) : (
        <Building {...props} course={course} />
      )}
    </>
  );
}

function WholeTable({ editor, settings }: ViewProps): JSX.Element | undefined {
  return (
    settings.step && <Offer name={settings.words.building.whole} onClick={() => editor.goTo(undefined)} />
  );
}

function Building({ course, ...props }: ViewProps & { course: BuildCourse }): JSX.Element {
  const { settings, full } = props;
  const { step, zeroBased, words, panels, present } = settings;
  const say = words.building;
  const { shot, board } = useMemo(() => {
    const shot = new Shot(course, settings);
    return { shot, board: withLanes(buildBoard(shot, present), panels) };
  }, [course, step?.entry, step?.step, zeroBased, words, present, panels?.join()]);

  const verdict = unreadable(props) ?? (course.given.own.length > 0 && <OwnTable {...props} shot={shot} />);
  const offers = full && !present && <Pairing {...props} shot={shot} />;
  return (
    <Stage
      {...props}
      board={board}
      shot={shot}
      names={{ watch: say.watch, back: say.previousEntry, forward: say.nextEntry }}
      opensColumns
      aside={(verdict || offers) && [verdict, offers]}
    />
  );
}

/** The verdict on the reader's own table, as far as the steps have come. */
function OwnTable({ editor, settings, full, shot }: ViewProps & { shot: BuildShot }): JSX.Element {
  const { words } = settings;
  const say = words.building;
  const { course, cursor, frame } = shot;
  const { convention } = course.given;
  const { slip, lacking } = course.outline;
  const found = cursor.entry - Number(frame.value === undefined);
  if (!shot.atEnd && (!slip || slip.entry > found)) return <Verdict tone="neutral" headline={say.agrees} />;
  const open = lacking + course.outline.blanks.length;
  if (!slip && open > 0) return <Verdict tone="neutral" headline={say.rightSoFar({ lacking: open })} />;
  if (!slip) return <Verdict tone="good" headline={say.right({ name: shot.name(convention) })} />;

  const { entry, given, right } = slip;
  const { diagnosis, fits } = editor.analysis.report;
  const headline =
    right === undefined
      ? say.surplus({ entries: entry - 1 })
      : say.slip({ entry: shot.entry(convention, entry), given, right });
  const editable = full && !settings.readonly;
  return (
    <Verdict tone="bad" headline={headline}>
      <Diagnosis
        mistakes={diagnosis.map(({ mistake }) => mistake)}
        convention={convention}
        words={words}
        brief={settings.present}
      />
      {editable && fits.length > 0 && <p>{words.frame.fitsOthers}</p>}
      <div class="offers">
        {editable &&
          fits.map((other) => (
            <Offer
              key={other}
              name={words.frame.readAs({ name: shot.name(other) })}
              onClick={() => editor.set({ convention: other, step: undefined })}
            />
          ))}
        {right !== undefined && <Offer name={say.showWhy} onClick={() => editor.goTo({ entry })} />}
        {editable && (
          <Offer
            name={say.harm}
            onClick={() => editor.set({ view: "search", step: undefined, panels: undefined })}
          />
        )}
      </div>
    </Verdict>
  );
}

/** How to ask about an entry, what the lowest values mean, and the other table of the pair. */
function Pairing({ shot, ...props }: ViewProps & { shot: BuildShot }): JSX.Element {
  const { editor, settings } = props;
  const say = settings.words.building;
  const { outline, given } = shot.course;
  const names = { plain: shot.name(outline.pair.plain), strong: shot.name(outline.pair.strong) };
  const isPlain = given.convention === outline.pair.plain;
  return (
    <div class="card aside hints">
      <p>{shot.atEnd ? say.clickHint : say.rewound({ position: shot.label(shot.cursor.entry) })}</p>
      <div class="offers">{!shot.atEnd && <WholeTable {...props} />}</div>
      <p>{say.lowest({ restarts: definitionOf(given.convention).offset, movesOn: shot.movesOn })}</p>
      <p>{say.strongIdea(names)}</p>
      {!settings.readonly && (
        <div class="offers">
          <Offer
            name={isPlain ? say.addStrong(names) : say.onlyPlain(names)}
            onClick={() => switchConvention(editor, isPlain ? outline.pair.strong : outline.pair.plain)}
          />
          {outline.pair.strong !== "nextval" && (
            <Offer name={say.examPair} onClick={() => switchConvention(editor, "nextval")} />
          )}
        </div>
      )}
    </div>
  );
}
