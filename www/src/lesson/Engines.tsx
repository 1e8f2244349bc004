// The engines side by side.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { grouped } from "../words/en/grammar.js";
import { Choice } from "./Choice.js";
import { ENGINES, type RaceRow } from "./jobs.js";
import { statusOf, useJob } from "./useJob.js";

const FAMILIES = [
  ["ruler", "ruler: abacabad…"],
  ["constant", "one letter: aaaa…"],
  ["fibonacci", "Fibonacci: abaababa…"],
  ["random", "random a and b"],
  ["echo", "echo: abaaba…ccacca…"],
  ["walk", "random allowed values"],
] as const;
const LENGTHS = [1e3, 1e4, 1e5, 1e6].map((length) => [length, grouped(length)] as const);
const MEASURES = [
  { key: "worstDelay", name: "Worst delay, steps", decimals: 0 },
  { key: "bitsPerValue", name: "Bits a value", decimals: 1 },
  { key: "nanoseconds", name: "Time a value, ns", decimals: 1 },
] as const;

export function Engines(): JSX.Element {
  const [family, setFamily] = useState<string>("ruler");
  const [length, setLength] = useState(1e5);
  const progress = useJob<RaceRow>({ kind: "race", family, length });

  const cell = (row: RaceRow | undefined, { key, decimals }: (typeof MEASURES)[number]): JSX.Element => (
    <td key={key}>
      {row
        ? row[key].toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
        : "…"}
      <span
        class="bar"
        style={{
          width: `${(100 * (row?.[key] ?? 0)) / Math.max(1, ...progress.rows.map((other) => other[key]))}%`,
        }}
      />
    </td>
  );
  return (
    <>
      <div class="row">
        <Choice label="Word" options={FAMILIES} value={family} onChange={setFamily} />
        <Choice label="Values" options={LENGTHS} value={length} onChange={setLength} />
      </div>
      <table class="bars">
        <thead>
          <tr>
            {["Engine", ...MEASURES.map(({ name }) => name)].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ENGINES.map((engine, index) => (
            <tr key={engine}>
              <th scope="row">{engine === "slopes" ? "slopes (π′)" : engine}</th>
              {MEASURES.map((measure) => cell(progress.rows[index], measure))}
            </tr>
          ))}
        </tbody>
      </table>
      <p aria-live="polite">
        {statusOf(progress, "Measured just now, in your browser. Shorter bars are better.")}
      </p>
    </>
  );
}
