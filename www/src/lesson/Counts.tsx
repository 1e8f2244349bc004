// How many tables exist, by length and alphabet.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { grouped } from "../words/en/grammar.js";
import { Choice } from "./Choice.js";
import { ALPHABETS, type CountRow } from "./jobs.js";
import { statusOf, useJob } from "./useJob.js";

const KINDS = [
  [false, "π"],
  [true, "π′"],
] as const;
const LENGTHS = [10, 14, 17].map((length) => [length, `${length}`] as const);

export function Counts(): JSX.Element {
  const [strong, setStrong] = useState<boolean>(false);
  const [longest, setLongest] = useState(10);
  const progress = useJob<CountRow>({ kind: "count", strong, longest });
  return (
    <>
      <div class="row">
        <Choice label="Tables" options={KINDS} value={strong} onChange={setStrong} />
        <Choice label="Up to length" options={LENGTHS} value={longest} onChange={setLongest} />
      </div>
      <table class="numbers">
        <caption>Valid tables, by the most letters allowed</caption>
        <thead>
          <tr>
            {["Length", ...ALPHABETS, "any"].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {progress.rows.map(({ length, tables }) => (
            <tr key={length}>
              <th scope="row">{length}</th>
              {tables.map((amount, index) => (
                <td key={index}>{grouped(amount)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p aria-live="polite">
        {statusOf(progress, "Counted just now, by trying every allowed value at every position.")}
      </p>
    </>
  );
}
