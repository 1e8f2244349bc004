// Moves through the steps, by buttons, slider, keys and timer, and shows the step's sentence.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Picture } from "../model/picture.js";
import type { StepName } from "../model/settings.js";
import type { Cursor } from "../model/steps.js";
import { sentence, stepTitle, translatedTitle } from "../narrate/sentence.js";
import { FIELDS, isChord } from "./keys.js";

const STEP_MILLISECONDS = 1600;
const SPEEDS = [0.5, 1, 2, 4, 8];

interface Props {
  picture: Picture;
  /** The element within which keys are listened for. */
  host: HTMLElement;
  /** No name is the end. */
  onStep(name: StepName | undefined): void;
}

/** Whether a key pressed there types, chooses or is meant for a dialog, and so is not a shortcut. */
function isTaken(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(`${FIELDS}, dialog, dialog *`);
}

function Icon({ path }: { path: string }): JSX.Element {
  return (
    <svg aria-hidden="true" width="14" height="14" viewBox="0 0 14 14">
      <path d={path} fill="currentColor" />
    </svg>
  );
}

export function Controls({ picture, host, onStep }: Props): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const { cursor, analysis } = picture;
  const { steps } = analysis;
  const [atStart, atEnd] = [cursor.index <= 1, cursor.index === steps.total];
  const rejected = analysis.rejected;

  const show = (next: Cursor): void => onStep(next.index === steps.total ? undefined : next);
  const go = (next: Cursor): void => {
    setPlaying(false);
    show(next);
  };
  const actions = {
    valueBack: () => go(steps.named({ entry: cursor.entry - 1 })),
    back: () => go(steps.at(cursor.index - 1)),
    forward: () => go(steps.at(cursor.index + 1)),
    valueForward: () => go(steps.named({ entry: cursor.entry + Number(cursor.step === cursor.steps) })),
    rejection: () => rejected && go(steps.at(steps.total)),
    play: () => {
      if (!playing && atEnd) show(steps.at(1));
      setPlaying(!playing && steps.total > 1);
    },
  };

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => {
      show(steps.at(cursor.index + 1));
      if (cursor.index + 1 >= steps.total) setPlaying(false);
    }, STEP_MILLISECONDS / speed);
    return () => clearTimeout(timer);
  }, [playing, speed, cursor.index, steps]);

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const shortcuts: Record<string, () => unknown> = {
        ArrowLeft: event.shiftKey ? actions.valueBack : actions.back,
        ArrowRight: event.shiftKey ? actions.valueForward : actions.forward,
        Home: () => go(steps.at(1)),
        End: () => go(steps.at(steps.total)),
        p: actions.play,
        r: actions.rejection,
      };
      const action = shortcuts[event.key];
      if (!action || isTaken(event) || isChord(event)) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    };
    host.addEventListener("keydown", onKeyDown);
    return () => host.removeEventListener("keydown", onKeyDown);
  });

  const button = (
    name: string,
    keys: string,
    idle: boolean,
    action: () => void,
    icon: string,
  ): JSX.Element => (
    <button type="button" aria-label={name} title={`${name} (${keys})`} aria-disabled={idle} onClick={action}>
      <Icon path={icon} />
    </button>
  );
  return (
    <div class="card controls">
      <div class="buttons">
        {button("Previous value", "Shift+←", atStart, actions.valueBack, "M1 2h2v10H1zM13 2v10L4 7z")}
        {button("Previous step", "←", atStart, actions.back, "M11 2v10L2 7z")}
        {button("Next step", "→", atEnd, actions.forward, "M3 2v10l9-5z")}
        {button("Next value", "Shift+→", atEnd, actions.valueForward, "M11 2h2v10h-2zM1 2v10l9-5z")}
        <button type="button" class="play" title="Play or pause (P)" onClick={actions.play}>
          {playing ? "Pause" : "Play"}
        </button>
        <select
          aria-label="Speed"
          value={speed}
          onChange={(event) => setSpeed(Number(event.currentTarget.value))}
        >
          {SPEEDS.map((choice) => (
            <option key={choice} value={choice}>
              {choice}×
            </option>
          ))}
        </select>
      </div>
      <div class="seek">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={stepTitle(picture)}
          min={Math.min(1, steps.total)}
          max={steps.total}
          value={cursor.index}
          onInput={(event) => go(steps.at(event.currentTarget.valueAsNumber))}
        />
        {rejected && (
          <button
            type="button"
            title="Go to the rejection (R)"
            aria-disabled={atEnd}
            onClick={actions.rejection}
          >
            Go to the rejection
          </button>
        )}
      </div>
      <p class="sentence" aria-live={atEnd || playing ? "off" : "polite"}>
        <b>{translatedTitle(picture)}.</b> {sentence(picture)}
      </p>
    </div>
  );
}
