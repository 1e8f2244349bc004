import type { JSX } from "preact";
import { verbatim } from "../../element/Fields.js";

interface Props {
  label: string;
  value: string;
  onInput(value: string): void;
}

export function TextField({ label, value, onInput }: Props): JSX.Element {
  return (
    <label>
      {label}{" "}
      <input
        type="text"
        {...verbatim}
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}
