// The known mistakes that give exactly a wrong table, and a word to try next.

import type { JSX } from "preact";
import { type Convention, core, type Mistake } from "../core.js";
import { signed } from "../words/format.js";
import type { Words } from "../words/index.js";

interface Props {
  mistakes: readonly Mistake[];
  convention: Convention;
  words: Words;
  /** Leaves out the word to try. */
  brief?: boolean;
}

export function Diagnosis({ mistakes, convention, words, brief }: Props): JSX.Element | null {
  const advice = core().advice([...mistakes], convention, words.lang);
  if (!advice) return null;
  return (
    <div class="diagnosis">
      {advice.lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {!brief && (
        <p>
          {advice.caption}{" "}
          <code>
            {advice.word} → {advice.values.map(signed).join(" ")}
          </code>
        </p>
      )}
    </div>
  );
}
