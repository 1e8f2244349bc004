// The buttons, the slider and the sentence with which any view is stepped through.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Words } from "../words/index.js";
import { type Stepping, useStepping } from "./useStepping.js";

const SPEEDS = [0.5, 1, 2, 4, 8];
const ICONS = {
  strideBack: "M1 2h2v10H1zM13 2v10L4 7z",
  back: "M11 2v10L2 7z",
  forward: "M3 2v10l9-5z",
  strideForward: "M11 2h2v10h-2zM1 2v10l9-5z",
};

interface Props extends Stepping {
  words: Words;
  /** Where the step stands, without a full stop. With `opening`, the name of the button that starts there. */
  title: string;
  sentence: string;
  /** The names of the buttons that move by a whole entry. By default they speak of values. */
  strides?: { back: string; forward: string };
}

export function StepBar({ words, title, sentence, strides, ...stepping }: Props): JSX.Element {
  const { steps, cursor, opening } = stepping;
  const { moves, atStart, atEnd, playing, speed, setSpeed } = useStepping(stepping);
  const bar = useRef<HTMLDivElement>(null);
  // Typing changes the last step too, but then the verdict is what should be heard.
  const earlier = useRef(steps);
  const moved = earlier.current === steps;
  earlier.current = steps;
  const say = words.stepping;

  const button = (move: keyof typeof ICONS, name: string, keys: string, idle: boolean): JSX.Element => (
    <button
      type="button"
      class={move}
      aria-label={name}
      title={say.withKeys({ name, keys })}
      aria-disabled={idle}
      onClick={moves[move]}
    >
      <svg aria-hidden="true" width="14" height="14" viewBox="0 0 14 14">
        <path d={ICONS[move]} fill="currentColor" />
      </svg>
    </button>
  );
  // The button that was pressed is about to go, so the focus moves to the one that carries on.
  const begin = (): void => {
    moves.forward();
    bar.current?.querySelector<HTMLElement>(".forward")?.focus();
  };

  return (
    <div ref={bar} class={opening || steps.total === 0 ? "card controls resting" : "card controls"}>
      <div class="buttons">
        {button("strideBack", strides?.back ?? say.previousValue, "Shift+←", atStart)}
        {button("back", say.previous, "←", atStart)}
        {button("forward", say.next, "→", atEnd)}
        {button("strideForward", strides?.forward ?? say.nextValue, "Shift+→", atEnd)}
        <button
          type="button"
          class="play"
          title={say.withKeys({ name: say.playOrPause, keys: "P" })}
          onClick={moves.play}
        >
          {playing ? say.pause : say.play}
        </button>
        <select
          class="speed"
          aria-label={say.speed}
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
      <input
        type="range"
        class="seek"
        aria-label={say.slider}
        aria-valuetext={opening ? say.result : title}
        min={Math.min(1, steps.total)}
        max={steps.total}
        value={cursor.index}
        onInput={(event) => moves.go(steps.at(event.currentTarget.valueAsNumber))}
      />
      <p class="sentence" aria-live={opening || playing || (atEnd && !moved) ? "off" : "polite"}>
        {opening ? (
          <button type="button" class="invite" onClick={begin}>
            {title}
          </button>
        ) : (
          <b>{say.lead({ title })}</b>
        )}{" "}
        <span>{sentence}</span>
      </p>
    </div>
  );
}
