// One exercise as it is put to the student. Nothing here knows the answer.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { definitionOf, type Exercise } from "../core.js";
import { signed, visible } from "../words/format.js";
import type { Words } from "../words/index.js";
import { MinusKey, verbatim } from "./Fields.js";

interface Props {
  exercise: Exercise;
  zeroBased: boolean;
  words: Words;
  answer: string;
  onAnswer(answer: string): void;
}

function prompt({ task, convention, word }: Exercise): string {
  switch (task) {
    case "fill":
      return `Write the ${definitionOf(convention).name} table of this word.`;
    case "spot":
      return word === null
        ? `Which is the first value that no word can have in its ${definitionOf(convention).name} table?`
        : `Which is the first wrong value in this word’s ${definitionOf(convention).name} table?`;
    case "next":
      return `Choose every value that may come next in this ${definitionOf(convention).name} table.`;
    case "word":
      return `Give a word that has this ${definitionOf(convention).name} table, with as few different letters as possible.`;
  }
}

export function Question({ exercise, zeroBased, words, answer, onAnswer }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const { task, values, choices } = exercise;
  const letters = [...(exercise.word ?? "")];
  const chosen = answer.split(" ").filter(Boolean);
  const definition = definitionOf(exercise.convention);

  const choice = (text: string, shown: string, name: string | undefined, next: string[]): JSX.Element => (
    <button
      key={text}
      type="button"
      aria-label={name}
      aria-pressed={chosen.includes(text)}
      onClick={() => onAnswer(next.join(" "))}
    >
      {shown}
    </button>
  );
  const column = (_: unknown, index: number): JSX.Element => {
    const label = `${index + Number(!zeroBased)}`;
    const [value, letter] = [values[index], letters[index]];
    return (
      <li key={label}>
        <small>{label}</small>
        {letter !== undefined && <span class="letter">{visible(letter)}</span>}
        {value !== undefined &&
          (task === "spot" ? (
            choice(label, signed(value), `Position ${label}: ${value}`, [label])
          ) : (
            <span class="cell">{signed(value)}</span>
          ))}
      </li>
    );
  };
  const toggled = (text: string): string[] =>
    chosen.includes(text) ? chosen.filter((other) => other !== text) : [...chosen, text];

  return (
    <>
      <p class="headline">{prompt(exercise)}</p>
      <div class="note">
        <p>{definition.definition}</p>
      </div>
      <ol class="given">{Array.from({ length: Math.max(values.length, letters.length) }, column)}</ol>
      {task === "spot" && <div>{choice("none", "They are all possible", undefined, ["none"])}</div>}
      {task === "next" && (
        <fieldset class="options" aria-label="Values that may come next">
          <span aria-hidden="true">Next:</span>
          {choices.map((value) => choice(`${value}`, signed(value), undefined, toggled(`${value}`)))}
        </fieldset>
      )}
      {(task === "fill" || task === "word") && (
        <div class="values">
          <input
            ref={field}
            type="text"
            aria-label="Your answer"
            placeholder={task === "fill" ? "Your values, with spaces between" : "Your word"}
            {...verbatim}
            value={answer}
            onInput={(event) => onAnswer(event.currentTarget.value)}
          />
          {task === "fill" && <MinusKey field={field} words={words} />}
        </div>
      )}
    </>
  );
}
