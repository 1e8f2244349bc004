// One word's table in every convention.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { conventions, core } from "../../core.js";
import { signed, visible } from "../../words/format.js";
import type { FigureProps } from "./figure.js";
import { TextField } from "./TextField.js";

const MOST_LETTERS = 12;

export function Conventions({ say: { conventions: say }, words }: FigureProps): JSX.Element {
  const [word, setWord] = useState("abaabc");
  const letters = [...word].slice(0, MOST_LETTERS);
  return (
    <div class="boxed">
      <TextField label={words.views.word} value={word} onInput={setWord} />
      <table class="numbers conventions">
        <thead>
          <tr>
            <th>{say.name}</th>
            {letters.map((letter, index) => (
              <th key={index}>{visible(letter)}</th>
            ))}
            <th>{say.madeFrom}</th>
          </tr>
        </thead>
        <tbody>
          {conventions(words.lang).map(({ id, name }) => (
            <tr key={id} data-convention={id}>
              <th scope="row">{name}</th>
              {Array.from(core().table(letters.join(""), id), (value, index) => (
                <td key={index}>{signed(value)}</td>
              ))}
              <td>{say.recipes[id]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p aria-live="polite">{[...word].length > MOST_LETTERS && say.cut({ most: MOST_LETTERS })}</p>
    </div>
  );
}
