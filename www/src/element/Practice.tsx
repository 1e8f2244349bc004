// The element when it sets an exercise. The panels appear only once there is an answer.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Assignment, core, type Exercise, type Marking, type Task } from "../core.js";
import { analyse } from "../model/analysis.js";
import { Picture } from "../model/picture.js";
import type { Settings, StepName } from "../model/settings.js";
import { Explorer } from "../panels/Explorer.js";
import { ConventionSelect } from "./Convention.js";
import type { Editor } from "./editor.js";
import { Question } from "./Question.js";
import { VerdictBar } from "./VerdictBar.js";

const TASKS: Record<Task, string> = {
  fill: "Fill in a table",
  spot: "Spot the fault",
  next: "What may come next?",
  word: "Find a word",
};

/** The detail of the `kmp-answer` event. */
interface Answer {
  exercise: Task;
  level: number;
  seed: number | string;
  answer: string;
  correct: boolean;
  attempt: number;
}

/** The core's result, or its message if it refuses. */
function orMessage<T extends object>(ask: () => T): T | string {
  try {
    return ask();
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/** A number if the seed is written as one. */
function seedValue(seed: string): number | string {
  return /^(0|[1-9]\d{0,14})$/.test(seed) ? Number(seed) : seed;
}

interface Props {
  editor: Editor;
  settings: Settings;
  task: Task;
}

export function Practice({ editor, settings, task }: Props): JSX.Element {
  const { level, seed, convention, word, values, zeroBased } = settings;
  const assignment: Assignment = { task, level, seed, convention, word, values, zeroBased };
  const identity = JSON.stringify(assignment);
  const exercise = useMemo(() => orMessage(() => core().exercise(assignment)), [identity]);
  const generated = !word && !values.trim();
  const nextSeed = seedValue(seed);

  return (
    <>
      {settings.panels === undefined && (
        <div class="choices">
          <ConventionSelect
            convention={typeof exercise === "string" ? (convention ?? "pi") : exercise.convention}
            words={settings.words}
            onChange={generated ? (chosen) => editor.set({ convention: chosen }) : undefined}
          />
        </div>
      )}
      {generated && !settings.readonly && (
        <div class="choices">
          <select
            aria-label="Exercise"
            value={task}
            onChange={(event) => editor.set({ exercise: event.currentTarget.value })}
          >
            {Object.entries(TASKS).map(([id, name]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
          <select
            aria-label="Level"
            value={level}
            onChange={(event) => editor.set({ level: event.currentTarget.value })}
          >
            {[1, 2, 3].map((choice) => (
              <option key={choice} value={choice}>
                Level {choice}
              </option>
            ))}
          </select>
          <button
            type="button"
            onClick={() =>
              editor.set({ seed: typeof nextSeed === "number" ? `${nextSeed + 1}` : `${seed}+` })
            }
          >
            Another exercise
          </button>
        </div>
      )}
      {typeof exercise === "string" ? (
        <p class="card verdict bad" role="status">
          {exercise}
        </p>
      ) : (
        <Attempts
          key={identity}
          assignment={assignment}
          exercise={exercise}
          settings={settings}
          host={editor.host}
        />
      )}
    </>
  );
}

interface AttemptsProps {
  assignment: Assignment;
  exercise: Exercise;
  settings: Settings;
  host: HTMLElement;
}

function Attempts({ assignment, exercise, settings, host }: AttemptsProps): JSX.Element {
  const [answer, setAnswer] = useState("");
  const [attempts, setAttempts] = useState(0);
  const [result, setResult] = useState<Marking | string>();
  const marking = typeof result === "object" ? result : undefined;

  const submit = (event: Event): void => {
    event.preventDefault();
    if (marking) return;
    const marked = orMessage(() => core().mark(assignment, answer));
    setResult(marked);
    if (typeof marked === "string") return;
    const { task, level, seed } = assignment;
    const detail: Answer = {
      exercise: task,
      level,
      seed: seedValue(seed),
      answer,
      correct: marked.correct,
      attempt: attempts + 1,
    };
    setAttempts(detail.attempt);
    host.dispatchEvent(new CustomEvent("kmp-answer", { detail, bubbles: true, composed: true }));
  };
  const change = (text: string): void => {
    setAnswer(text);
    setResult(undefined);
  };

  return (
    <>
      <form class="card question" onSubmit={submit}>
        <Question
          words={settings.words}
          exercise={exercise}
          zeroBased={settings.zeroBased}
          answer={answer}
          onAnswer={change}
        />
        <div class="submit">
          <button type="submit" class="primary">
            Check
          </button>
          <p role="status" class={marking?.correct ? "good" : "bad"}>
            {marking && <b>{marking.correct ? "✓ Correct. " : "✕ Not yet. "}</b>}
            {typeof result === "object" ? result.feedback : result}
          </p>
        </div>
      </form>
      {marking && (
        <Explanation
          marking={marking}
          settings={{ ...settings, convention: exercise.convention }}
          host={host}
        />
      )}
    </>
  );
}

function Explanation({
  marking,
  settings,
  host,
}: {
  marking: Marking;
  settings: Settings;
  host: HTMLElement;
}): JSX.Element {
  const [step, setStep] = useState<StepName | undefined>({ entry: marking.entry });
  const shown = {
    ...settings,
    values: marking.values.join(" "),
    word: marking.word,
    maxLetters: undefined,
    table: 1,
    step,
  };
  const analysis = useMemo(() => analyse(shown), [marking]);
  return (
    <>
      {!analysis.computing && (
        <VerdictBar
          picture={new Picture(analysis, { ...shown, step: undefined })}
          text={shown.values}
          muted
        />
      )}
      <Explorer analysis={analysis} settings={shown} host={host} onStep={setStep} />
    </>
  );
}
