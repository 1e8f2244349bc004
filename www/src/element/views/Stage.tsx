// A board on the screen: its lanes, what stands beside them, and the step bar.

import type { ComponentChildren, JSX } from "preact";
import type { Shot } from "../../model/course.js";
import { StepBar } from "../../panels/StepBar.js";
import { StripLanes } from "../../panels/StripLanes.js";
import type { Board } from "../../scene/views/board.js";
import type { ViewProps } from "../view.js";

interface Props extends ViewProps {
  board: Board;
  shot: Shot<unknown, unknown>;
  names: { watch: string; back: string; forward: string };
  /** Whether a column stands for an entry, and so leads to its step. */
  opensColumns?: boolean;
  aside?: ComponentChildren;
}

export function Stage({ editor, settings, full, board, shot, names, ...more }: Props): JSX.Element {
  const { cursor } = shot;
  const { steps } = shot.course;
  const isResting = settings.step === undefined && steps.total > 1;
  const columns = { current: cursor.entry, open: (entry: number) => editor.goTo({ entry }) };
  return (
    <>
      <div class="panels gliding stage">
        <div class="main">
          <StripLanes
            board={board}
            mayEnlarge={full && !settings.present}
            columns={more.opensColumns ? columns : undefined}
          />
        </div>
        {more.aside && <div class="side">{more.aside}</div>}
      </div>
      <StepBar
        words={settings.words}
        steps={steps}
        cursor={cursor}
        host={editor.host}
        present={settings.present}
        title={isResting ? names.watch : board.title}
        sentence={board.sentence}
        strides={names}
        opening={isResting ? steps.at(1) : undefined}
        onStep={(name) => editor.goTo(name ?? steps.last)}
      />
    </>
  );
}
