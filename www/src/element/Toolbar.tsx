// The choice of convention and of the first index, between two slots for the page around it.

import type { ComponentChildren, JSX } from "preact";
import { type Convention, type Core, conventions, core, definitionOf } from "../core.js";
import { signed } from "../words/format.js";

const SAMPLE_WORD = "abaabc";
const CORES: Record<Core, string> = { pi: "π border", strong: "π′ strong" };

let choices: JSX.Element[] | undefined;

function conventionChoices(): JSX.Element[] {
  choices ??= conventions().map(({ id, name }) => (
    <option key={id} value={id}>
      {name}: {Array.from(core().table(SAMPLE_WORD, id), signed).join(" ")}
    </option>
  ));
  return choices;
}

interface Props {
  convention: Convention;
  zeroBased: boolean;
  /** Absent if the convention cannot be changed. */
  onConvention: ((convention: Convention) => void) | undefined;
  onIndexBase(base: string): void;
  children?: ComponentChildren;
}

export function Toolbar({ convention, zeroBased, onConvention, onIndexBase, children }: Props): JSX.Element {
  const shown = definitionOf(convention).core;
  return (
    <div class="toolbar">
      <slot name="start" />
      <div class="choices">
        <fieldset class="switch" aria-label="Kind of table" disabled={!onConvention}>
          {(["pi", "strong"] as const).map((kind) => (
            <button
              key={kind}
              type="button"
              aria-pressed={kind === shown}
              onClick={() => kind !== shown && onConvention?.(kind)}
            >
              {CORES[kind]}
            </button>
          ))}
        </fieldset>
        <select
          class="convention"
          aria-label="Convention"
          title={`Convention, each shown for the word ${SAMPLE_WORD}`}
          disabled={!onConvention}
          value={convention}
          onChange={(event) => onConvention?.(event.currentTarget.value as Convention)}
        >
          {conventionChoices()}
        </select>
        <select
          aria-label="Count positions from"
          value={zeroBased ? "0" : "1"}
          onChange={(event) => onIndexBase(event.currentTarget.value)}
        >
          <option value="1">From 1</option>
          <option value="0">From 0</option>
        </select>
        {children}
      </div>
      <slot name="end" />
    </div>
  );
}
