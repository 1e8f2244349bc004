// The strip over a long table. A click on it, or on its button, brings that part into view.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Picture } from "../model/picture.js";
import { type Columns, columnCount } from "../scene/columns.js";
import { OVERVIEW_HEIGHT, overviewShapes } from "../scene/overview.js";
import { heading, swatch } from "../scene/panel.js";
import { drawAll } from "./Shapes.js";
import { PanelHeading, screen } from "./screen.js";

const BUCKETS = 120;
const SIDE_MARGINS = 16;

interface Props {
  picture: Picture;
  columns: Columns;
  /** Brings a column to the middle of the lanes. */
  onShow(column: number): void;
}

export function Overview({ picture, columns, onShow }: Props): JSX.Element {
  const { analysis, atEnd } = picture;
  const say = picture.words.panels.overview;
  const buckets = useMemo(() => analysis.overview(BUCKETS), [analysis]);
  const total = columnCount(picture);
  const [first, last] = [columns.first, Math.min(columns.last, total)];
  const width = columns.width - SIDE_MARGINS;
  const faultCount = atEnd ? analysis.view.faultCount : 0;
  const faults = [...analysis.faults, ...buckets.flatMap(({ fault }) => fault ?? [])].sort((a, b) => a - b);
  const next = faults.find((fault) => fault > last) ?? faults[0] ?? 1;

  const follow = (event: PointerEvent & { currentTarget: Element }): void => {
    if (event.buttons !== 1) return;
    const strip = event.currentTarget.getBoundingClientRect();
    onShow(Math.round((total * (event.clientX - strip.left)) / strip.width));
  };
  const inView = say.inView({ from: picture.label(first), to: picture.label(last) });
  return (
    <div class="overview">
      <PanelHeading
        heading={heading(
          say.title({ values: analysis.entries }),
          swatch(inView, { stroke: "accent", weight: 2 }),
        )}
      >
        {faultCount > 0 && (
          <button type="button" class="link bad" onClick={() => onShow(next)}>
            {say.showFault({ faults: faultCount })}
          </button>
        )}
      </PanelHeading>
      <svg
        aria-hidden="true"
        width={width}
        height={OVERVIEW_HEIGHT}
        viewBox={`0 0 ${width} ${OVERVIEW_HEIGHT}`}
        onPointerDown={follow}
        onPointerMove={follow}
      >
        {drawAll(overviewShapes({ buckets, total, first, last, showsFaults: atEnd }, width), screen())}
      </svg>
    </div>
  );
}
