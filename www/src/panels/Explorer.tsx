// The panels of one picture, linked to each other, and the controls that step through it.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Analysis } from "../model/analysis.js";
import { Picture } from "../model/picture.js";
import type { Settings, StepName } from "../model/settings.js";
import { NEVER_FOLDED } from "../model/still.js";
import { panels, shownPanels } from "../scene/panels.js";
import { Code } from "./Code.js";
import { Controls } from "./Controls.js";
import { Lanes } from "./Lanes.js";
import type { Linking } from "./screen.js";
import { Tree } from "./Tree.js";

interface Props {
  analysis: Analysis;
  settings: Settings;
  host: HTMLElement;
  onStep(name: StepName | undefined): void;
}

export function Explorer({ analysis, settings, host, onStep }: Props): JSX.Element {
  const { step, zeroBased, words } = settings;
  const picture = useMemo(
    () => new Picture(analysis, { step, zeroBased, words }),
    [analysis, step?.entry, step?.step, zeroBased, words],
  );
  const [position, mark] = useState<number>();
  const linking: Linking = { position, mark, open: (entry) => onStep({ entry }) };

  const shown = shownPanels(picture, settings.panels);
  const lanes = useMemo(() => shown.filter((name) => panels[name].place === "lane"), [shown.join()]);
  const trees = shown.filter((name) => name === "tree" || name === "forest");
  const code = shown.includes("code") && <Code picture={picture} />;
  // With the slopes, the lanes alone fill their column.
  const codeBesideLanes = lanes.length > 3 && trees.length > 0;
  // Each value typed into a long table scrolls the lanes and refolds the trees, so motion would mislead.
  const jumps = picture.atEnd && analysis.entries > NEVER_FOLDED;
  return (
    <>
      <div class={jumps ? "panels" : "panels gliding"}>
        {(lanes.length > 0 || code) && (
          <div class="main">
            {lanes.length > 0 && <Lanes names={lanes} picture={picture} linking={linking} />}
            {!codeBesideLanes && code}
          </div>
        )}
        {trees.length > 0 && (
          <div class="side">
            {codeBesideLanes && code}
            {trees.map((name) => (
              <Tree key={name} name={name} picture={picture} linking={linking} />
            ))}
          </div>
        )}
      </div>
      <Controls picture={picture} host={host} onStep={onStep} />
    </>
  );
}
