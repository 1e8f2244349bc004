// An exercise with its Check button, its hints and, at last, its solution.
// There is no form, since a sandboxed frame may forbid submitting one.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Assignment, core, type Posed } from "../../core.js";
import { orMessage } from "../../model/refusal.js";
import type { Settings } from "../../model/settings.js";
import { isComposing } from "../../panels/keys.js";
import { Diagnosis } from "../Diagnosis.js";
import type { Answer } from "../types.js";
import { cellsBeside } from "./Cell.js";
import { Explanation } from "./Explanation.js";
import { Question } from "./Question.js";
import { seedValue } from "./seed.js";
import { answerOf, helped, marked, missingCell, type Work } from "./work.js";

interface Props {
  assignment: Assignment;
  exercise: Posed;
  settings: Settings;
  host: HTMLElement;
  work: Work;
  /** Whether the student came here from another exercise, whose button had the focus. */
  takesFocus: boolean;
  onWork(work: Work): void;
  /** Absent if no other exercise is left. */
  onNext: (() => void) | undefined;
}

export function Attempt(props: Props): JSX.Element {
  const { assignment, exercise, settings, host, work, onWork, onNext } = props;
  const words = settings.words.practice;
  const { entries, result, help } = work;
  const marking = typeof result === "object" ? result : undefined;
  const mistaken = marking?.correct === false ? marking : undefined;
  const revealed = marking?.correct || help === "solution" ? marking : undefined;
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (props.takesFocus) card.current?.querySelector<HTMLElement>("input, button")?.focus();
  }, []);

  const check = (): void => {
    if (marking) return;
    const missing = missingCell(exercise, entries);
    const answer = answerOf(entries);
    const outcome =
      missing === undefined
        ? orMessage(() => core().mark(assignment, answer, settings.words.lang))
        : words.emptyCell({ position: missing + Number(!settings.zeroBased) });
    if (typeof outcome === "string") {
      onWork({ ...work, result: outcome });
      return;
    }
    onWork(marked(work, outcome));
    const detail: Answer = {
      exercise: assignment.task,
      level: assignment.level,
      seed: seedValue(assignment.seed),
      answer,
      correct: outcome.correct,
      attempt: work.attempts + 1,
    };
    host.dispatchEvent(new CustomEvent("kmp-answer", { detail, bubbles: true, composed: true }));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const field = event.target as Element;
    if (event.key !== "Enter" || isComposing(event) || !field.matches("input")) return;
    // On a phone, Enter is the way to the next cell.
    const cells = cellsBeside(field);
    const empty = cells.slice(cells.indexOf(field as HTMLInputElement) + 1).find(({ value }) => !value);
    if (empty) empty.focus();
    else check();
  };

  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears Enter in its fields */}
      <div ref={card} class="card question" onKeyDown={onKeyDown}>
        <Question
          exercise={exercise}
          settings={settings}
          entries={entries}
          wrong={mistaken?.wrong ?? undefined}
          slide={revealed?.slide ?? undefined}
          onEntries={(changed) => onWork({ ...work, entries: changed, result: undefined })}
        />
        <div class="told">
          <div class="choices">
            <button type="button" class={revealed ? undefined : "primary"} onClick={check}>
              {words.check}
            </button>
            {mistaken && (
              <>
                <button
                  type="button"
                  aria-disabled={help !== "where"}
                  onClick={() => help === "where" && onWork(helped(work, "why"))}
                >
                  {words.anotherHint}
                </button>
                <button
                  type="button"
                  aria-disabled={help === "solution"}
                  onClick={() => onWork(helped(work, "solution"))}
                >
                  {words.showSolution}
                </button>
              </>
            )}
            {onNext && work.standing !== "open" && (
              <button type="button" class="primary" onClick={onNext}>
                {words.nextExercise}
              </button>
            )}
          </div>
          <div role="status" class={`feedback ${marking?.correct ? "good" : "bad"}`}>
            {result && (
              <p>
                {marking && <b>{marking.correct ? words.correct : words.notYet} </b>}
                {typeof result === "string" ? result : result.feedback}
              </p>
            )}
            {mistaken && help === "why" && (
              <p>
                <strong>{words.hint}</strong> {mistaken.why}
              </p>
            )}
            {mistaken && help !== "where" && (
              // It is brief because its word to try next may be the exercise's own.
              <Diagnosis
                mistakes={mistaken.mistakes}
                convention={exercise.convention}
                words={settings.words}
                brief
              />
            )}
            {mistaken && revealed && (
              <p>
                <strong>{words.solution}</strong> {revealed.solution}
              </p>
            )}
          </div>
        </div>
      </div>
      {revealed?.illustration && (
        <Explanation
          illustration={revealed.illustration}
          settings={{ ...settings, convention: exercise.convention }}
          host={host}
        />
      )}
    </>
  );
}
