// Two valid tables and the ending that tells them apart; and how near the engines come to that bound.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { check } from "../../api.js";
import { lessonCore } from "../core.js";
import type { RaceRow } from "../jobs.js";
import { useJob } from "../useJob.js";
import { Bars } from "./Bars.js";
import type { FigureProps } from "./figure.js";
import { TextField } from "./TextField.js";

const NAMES = ["P", "Q"];
const MOST_VALUES = 30;
const SMALL_ENGINES = ["unary", "compact"];
/** Long enough that an engine's fixed memory does not hide what each value costs. */
const MEASURED_VALUES = 1e6;

/** The values of a valid π table, or what is wrong with the text. */
function readTable(
  text: string,
  name: string,
  { say: { bound: say }, words }: FigureProps,
): number[] | string {
  const [report] = check(text, { convention: "pi", lang: words.lang });
  if (!report?.valid || !report.values)
    return say.invalid({ name, problem: report?.error?.message ?? report?.rejection?.message ?? "" });
  return report.values.length > MOST_VALUES ? say.tooLong({ name, most: MOST_VALUES }) : report.values;
}

function Outcome({ texts, ...props }: FigureProps & { texts: string[] }): JSX.Element {
  const say = props.say.bound;
  const [first = "", second = ""] = texts.map((text, index) => readTable(text, NAMES[index] ?? "", props));
  if (typeof first === "string") return <p>{first}</p>;
  if (typeof second === "string") return <p>{second}</p>;
  if (first.length !== second.length) return <p>{say.unequal({ p: first.length, q: second.length })}</p>;
  const separation = lessonCore().separate(Int32Array.from(first), Int32Array.from(second));
  if (!separation) return <p>{say.same}</p>;

  const { position, ending, valid } = separation;
  const cell = (value: number, index: number, kind: string): JSX.Element => (
    <span key={`${kind}${index}`} class={`cell ${kind}`}>
      {value}
    </span>
  );
  const [accepting = "", rejecting = ""] = [true, false].map((wanted) => NAMES[valid.indexOf(wanted)]);
  return (
    <>
      {[first, second].map((table, which) => (
        <p key={NAMES[which]} class="cells" data-table={NAMES[which]}>
          <b>{NAMES[which]}</b>
          {table.map((value, index) => cell(value, index, index + 1 === position ? "differs" : ""))}
          {ending.map((value, index) => cell(value, index, "ending"))}
          <b class={valid[which] ? "good" : "bad"}>{valid[which] ? say.valid : say.impossible}</b>
        </p>
      ))}
      <p>{say.why({ position, last: ending.at(-1) ?? 0, accepting, rejecting })}</p>
    </>
  );
}

function Memory({ say: { bound: say, engines, progress }, words: { lang } }: FigureProps): JSX.Element {
  const length = MEASURED_VALUES;
  const job = { kind: "race", engines: SMALL_ENGINES, family: "random", length, timed: false } as const;
  const { figure, rows, state } = useJob<RaceRow>(job);
  const measured = SMALL_ENGINES.map((name, index) => {
    const row = rows[index];
    return { name, values: row && [row.bitsPerValue] };
  });
  return (
    <div ref={figure} class="boxed">
      <Bars
        corner={engines.engine}
        columns={[{ name: engines.bits, decimals: 1 }]}
        rows={[{ name: say.least, values: [(length - 1) / length] }, ...measured]}
        lang={lang}
      />
      <p aria-live="polite">{state === "done" ? say.done({ values: length }) : progress[state]}</p>
    </div>
  );
}

export function LowerBound(props: FigureProps): JSX.Element {
  const [texts, setTexts] = useState(["0 0 1 1 2", "0 0 1 2 0"]);
  return (
    <>
      <div class="boxed">
        <div class="row">
          {NAMES.map((name, which) => (
            <TextField
              key={name}
              label={props.say.bound.table({ name })}
              value={texts[which] ?? ""}
              onInput={(text) => setTexts(texts.with(which, text))}
            />
          ))}
        </div>
        <div aria-live="polite">
          <Outcome {...props} texts={texts} />
        </div>
      </div>
      <Memory {...props} />
    </>
  );
}
