// The menus that choose a kind of exercise.

import type { JSX } from "preact";
import type { Task } from "../../core.js";
import { tasks } from "../../model/settings.js";
import type { Words } from "../../words/index.js";

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: readonly T[];
  name(option: T): string;
  onChoose(option: T): void;
}

export function Choice<T extends string | number>(props: ChoiceProps<T>): JSX.Element {
  const { label, value, options, name, onChoose } = props;
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChoose(options[event.currentTarget.selectedIndex] ?? value)}
    >
      {options.map((option) => (
        <option key={option} value={option}>
          {name(option)}
        </option>
      ))}
    </select>
  );
}

interface Props {
  task: Task;
  level: number;
  say: Words["practice"];
  onTask(task: Task): void;
  onLevel(level: number): void;
}

export function KindChoice({ task, level, say, onTask, onLevel }: Props): JSX.Element {
  return (
    <>
      <Choice label={say.task} value={task} options={tasks} name={(id) => say.tasks[id]} onChoose={onTask} />
      <Choice
        label={say.level}
        value={level}
        options={[1, 2, 3]}
        name={(option) => say.levelChoice({ level: option })}
        onChoose={onLevel}
      />
    </>
  );
}
