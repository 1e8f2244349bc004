// One cell of an answer. A space or a comma moves on, so a table is typed as it would be in one field.

import type { JSX } from "preact";
import { verbatim } from "../Fields.js";

const SEPARATOR = /[\s,;，、；]/;

interface Props {
  name: string;
  text: string;
  wrong: boolean;
  onText(text: string): void;
  /** Text that may hold several values. Returns whether it was read. */
  onValues(text: string): boolean;
}

export function cellsBeside(node: Element): HTMLInputElement[] {
  return [...(node.closest(".question")?.querySelectorAll<HTMLInputElement>(".given input") ?? [])];
}

function move(cell: HTMLInputElement, by: number): void {
  const cells = cellsBeside(cell);
  const target = cells[cells.indexOf(cell) + by];
  target?.focus();
  target?.select();
}

function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
  const { key, shiftKey, isComposing, currentTarget: cell } = event;
  const goesBack = key === "Backspace" ? cell.value === "" : key === "ArrowLeft" && cell.selectionStart === 0;
  const goesOn = key === "ArrowRight" && cell.selectionEnd === cell.value.length;
  if (shiftKey || isComposing || !(goesBack || goesOn)) return;
  event.preventDefault();
  move(cell, goesOn ? 1 : -1);
}

export function Cell({ name, text, wrong, onText, onValues }: Props): JSX.Element {
  const take = (cell: HTMLInputElement): void => {
    const [first = "", ...others] = cell.value.split(SEPARATOR).filter(Boolean);
    if (others.length > 0) {
      if (!onValues(cell.value)) onText(cell.value);
      return;
    }
    const isFinished = first !== "" && SEPARATOR.test(cell.value.slice(-1));
    onText(first);
    if (isFinished) move(cell, 1);
  };
  return (
    <input
      type="text"
      inputMode="numeric"
      aria-label={name}
      aria-invalid={wrong}
      {...verbatim}
      value={text}
      onInput={(event) => (event.isComposing ? onText(event.currentTarget.value) : take(event.currentTarget))}
      onPaste={(event) => {
        // A field of one line would run the lines of a pasted grid together.
        if (onValues(event.clipboardData?.getData("text") ?? "")) event.preventDefault();
      }}
      onFocus={(event) => event.currentTarget.select()}
      onKeyDown={onKeyDown}
    />
  );
}
