// How many tables exist, by length and alphabet.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { definitionOf } from "../../core.js";
import { range } from "../../scene/shapes.js";
import { ALPHABETS, type CountRow } from "../jobs.js";
import { useJob } from "../useJob.js";
import { Choice } from "./Choice.js";
import type { FigureProps } from "./figure.js";

const LENGTHS = [10, 14, 17].map((length) => [length, `${length}`] as const);

export function Counts({ say: { counts: say, progress }, words: { lang } }: FigureProps): JSX.Element {
  const [strong, setStrong] = useState(false);
  const [longest, setLongest] = useState(10);
  const { figure, rows, state } = useJob<CountRow>({ kind: "count", strong, longest });
  const kinds = (["pi", "strong"] as const).map(
    (id) => [id === "strong", definitionOf(id, lang).name] as const,
  );
  return (
    <div ref={figure} class="boxed">
      <div class="row">
        <Choice label={say.tables} options={kinds} value={strong} onChange={setStrong} />
        <Choice label={say.upTo} options={LENGTHS} value={longest} onChange={setLongest} />
      </div>
      <table class="numbers">
        <caption>{say.caption}</caption>
        <thead>
          <tr>
            {[say.length, ...ALPHABETS.map((letters) => say.letters({ letters })), say.any].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(1, longest).map((length) => (
            <tr key={length}>
              <th scope="row">{length}</th>
              {range(0, ALPHABETS.length).map((column) => (
                <td key={column}>{rows[length - 1]?.tables[column]?.toLocaleString(lang) ?? "…"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p aria-live="polite">{state === "done" ? say.done : progress[state]}</p>
    </div>
  );
}
