// The engines side by side.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { lessonCore } from "../core.js";
import type { RaceRow } from "../jobs.js";
import { useJob } from "../useJob.js";
import { Bars } from "./Bars.js";
import { Choice } from "./Choice.js";
import type { FigureProps } from "./figure.js";

const LENGTHS = [1e3, 1e4, 1e5, 1e6];

export function Engines({ say: { engines: say, progress }, words: { lang } }: FigureProps): JSX.Element {
  const [family, setFamily] = useState("ruler");
  const [length, setLength] = useState(1e5);
  const engines = useMemo(() => lessonCore().engines(), []);
  const { figure, rows, state } = useJob<RaceRow>({ kind: "race", engines, family, length, timed: true });
  const lengths = LENGTHS.map((choice) => [choice, choice.toLocaleString(lang)] as const);
  return (
    <div ref={figure} class="boxed">
      <div class="row">
        <Choice label={say.word} options={Object.entries(say.families)} value={family} onChange={setFamily} />
        <Choice label={say.values} options={lengths} value={length} onChange={setLength} />
      </div>
      <Bars
        corner={say.engine}
        columns={[
          { name: say.delay, decimals: 0 },
          { name: say.bits, decimals: 1 },
          { name: say.time, decimals: 1 },
        ]}
        rows={engines.map((name, index) => {
          const row = rows[index];
          return { name, values: row && [row.worstDelay, row.bitsPerValue, row.nanoseconds] };
        })}
        lang={lang}
      />
      <p aria-live="polite">{state === "done" ? say.done : progress[state]}</p>
    </div>
  );
}
