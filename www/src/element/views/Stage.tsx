// A board on the screen: its lanes, what stands beside them, and the step bar.

import type { ComponentChildren, JSX } from "preact";
import type { Settings, StepName } from "../../model/settings.js";
import type { Cursor, Steps } from "../../model/steps.js";
import { StepBar } from "../../panels/StepBar.js";
import { StripLanes } from "../../panels/StripLanes.js";
import type { Board } from "../../scene/views/board.js";

interface Props {
  board: Board;
  steps: Steps;
  cursor: Cursor;
  settings: Pick<Settings, "step" | "present" | "words">;
  host: HTMLElement;
  names: { watch: string; back: string; forward: string };
  onStep(name: StepName): void;
  /** Whether a column stands for an entry, and so leads to its step. */
  opensColumns?: boolean;
  aside?: ComponentChildren;
}

export function Stage({
  board,
  steps,
  cursor,
  settings,
  host,
  names,
  onStep,
  opensColumns,
  aside,
}: Props): JSX.Element {
  const isResting = settings.step === undefined && steps.total > 1;
  const columns = opensColumns
    ? { current: cursor.entry, open: (entry: number) => onStep({ entry }) }
    : undefined;
  return (
    <>
      <div class="panels gliding stage">
        <div class="main">
          <StripLanes board={board} columns={columns} />
        </div>
        {aside && <div class="side">{aside}</div>}
      </div>
      <StepBar
        words={settings.words}
        steps={steps}
        cursor={cursor}
        host={host}
        present={settings.present}
        title={isResting ? names.watch : board.title}
        sentence={board.sentence}
        strides={names}
        opening={isResting ? steps.at(1) : undefined}
        onStep={(name) => onStep(name ?? steps.last)}
      />
    </>
  );
}
