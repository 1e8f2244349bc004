// The panels of one picture, linked to each other, and the bar that steps through it.

import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Analysis } from "../model/analysis.js";
import { type Picture, pictureOf } from "../model/picture.js";
import type { Settings, StepName } from "../model/settings.js";
import { sentence, translatedTitle } from "../narrate/sentence.js";
import { panels, shownPanels } from "../scene/panels.js";
import { Code } from "./Code.js";
import { Lanes } from "./Lanes.js";
import { StepBar } from "./StepBar.js";
import type { Linking } from "./screen.js";
import { Tree } from "./Tree.js";

/** Beyond this, a typed value scrolls the lanes and shifts most of a tree, so motion would mislead. */
const MOST_VALUES_THAT_GLIDE = 16;

interface Props {
  analysis: Analysis;
  settings: Settings;
  host: HTMLElement;
  onStep(name: StepName | undefined): void;
}

/** What the bar says: the step or, beside a result, an invitation to see how it was found. */
function caption(picture: Picture) {
  const { analysis, cursor, resting, words } = picture;
  if (!resting || cursor.index === 0) return { title: translatedTitle(picture), sentence: sentence(picture) };
  const say = words.stepping;
  return {
    title: analysis.computing ? say.watchCompute : analysis.rejected ? say.watch : say.watchAll,
    sentence: say.watchHint,
    opening: analysis.steps.named({ entry: analysis.rejected ? cursor.entry : 1, step: 1 }),
  };
}

export function Explorer({ analysis, settings, host, onStep }: Props): JSX.Element {
  const picture = pictureOf(analysis, settings);
  const { steps } = analysis;
  const [position, mark] = useState<number>();
  const area = useRef<HTMLDivElement>(null);
  const linking: Linking = { position, mark, open: (entry) => onStep({ entry }) };
  // Where no step means the result, the last step has to be named.
  const last = picture.layout === "all" || steps.total === 0 ? undefined : steps.last;
  const step = (name: StepName | undefined): void => {
    // On a phone the bar is a screen below the table, where the steps begin.
    if (picture.resting && (area.current?.getBoundingClientRect().top ?? 0) < 0)
      area.current?.scrollIntoView();
    onStep(name ?? last);
  };
  const earlier = useRef(analysis);
  const glides = earlier.current === analysis || analysis.entries <= MOST_VALUES_THAT_GLIDE;
  earlier.current = analysis;

  const shown = shownPanels(picture, settings.panels);
  const lanes = useMemo(() => shown.filter((name) => panels[name].place === "lane"), [shown.join()]);
  const trees = shown.filter((name) => name === "tree" || name === "forest");
  const code = shown.includes("code") && <Code picture={picture} />;
  // The slopes leave no room under the lanes, and a projector has none.
  const codeAside = lanes.length > 0 && (settings.present || (lanes.includes("slopes") && trees.length > 0));
  return (
    <>
      <div ref={area} class={glides ? "panels gliding" : "panels"}>
        {(lanes.length > 0 || code) && (
          <div class="main">
            {lanes.length > 0 && <Lanes names={lanes} picture={picture} linking={linking} />}
            {!codeAside && code}
          </div>
        )}
        {(trees.length > 0 || (codeAside && code)) && (
          <div class="side">
            {codeAside && code}
            {trees.map((name) => (
              <Tree key={name} name={name} picture={picture} linking={linking} />
            ))}
          </div>
        )}
      </div>
      <StepBar
        {...caption(picture)}
        steps={steps}
        cursor={picture.cursor}
        rejected={analysis.rejected}
        words={picture.words}
        present={settings.present}
        host={host}
        onStep={step}
      />
    </>
  );
}
