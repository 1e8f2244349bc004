import type { JSX } from "preact";

interface Props<T> {
  label: string;
  options: readonly (readonly [value: T, name: string])[];
  value: T;
  onChange(value: T): void;
}

export function Choice<T>({ label, options, value, onChange }: Props<T>): JSX.Element {
  const choose = (index: number): void => {
    const option = options[index];
    if (option) onChange(option[0]);
  };
  return (
    <label>
      {label}{" "}
      <select onChange={(event) => choose(event.currentTarget.selectedIndex)}>
        {options.map(([option, name]) => (
          <option key={name} selected={option === value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
