// The panels under an exercise, opened at the step that explains its solution.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Illustration } from "../../core.js";
import { analyse } from "../../model/analysis.js";
import { Picture } from "../../model/picture.js";
import type { Settings, StepName } from "../../model/settings.js";
import { Explorer } from "../../panels/Explorer.js";
import { VerdictBar } from "../VerdictBar.js";

interface Props {
  illustration: Illustration;
  settings: Settings;
  host: HTMLElement;
}

export function Explanation({ illustration, settings, host }: Props): JSX.Element {
  const { values, word, entry } = illustration;
  const [step, setStep] = useState<StepName | undefined>({ entry });
  const shown = { ...settings, values: values.join(" "), word, maxLetters: undefined, table: 1, step };
  const analysis = useMemo(() => analyse(shown), [illustration, settings.words]);
  return (
    <>
      {!analysis.computing && (
        <VerdictBar
          picture={new Picture(analysis, { ...shown, step: undefined })}
          text={shown.values}
          muted
        />
      )}
      <Explorer analysis={analysis} settings={shown} host={host} onStep={setStep} />
    </>
  );
}
