// The part of the share dialog that shows a figure and saves it.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { figure, type Layout, type Look, onSlide, type Part } from "../export/figure.js";
import { toPng } from "../export/png.js";
import { svgAddress, toSvg } from "../export/svg.js";
import { toTikz } from "../export/tikz.js";
import { type Delivery, Save } from "./Deliver.js";

const LAYOUTS: readonly Layout[] = ["slide", "page"];

interface Props {
  parts: readonly Part[];
  /** The name of the step. */
  step: string;
  initialLook: Look;
  delivery: Delivery;
}

export function ShareFigure({ parts, step, initialLook, delivery }: Props): JSX.Element {
  const [layout, setLayout] = useState<Layout>("slide");
  const [look, setLook] = useState(initialLook);
  const scene = useMemo(() => figure(parts, layout), [parts, layout]);
  // A PNG fills the slide. SVG and TikZ are placed by their user, so they end where the drawing ends.
  const framed = useMemo(() => (layout === "slide" ? onSlide(scene) : scene), [scene, layout]);
  const preview = useMemo(() => svgAddress(framed, look), [framed, look]);
  const stem = `kmp-${parts.length === 1 ? parts[0]?.name : "figure"}`;
  const dark = look.scheme === "dark";
  const { say } = delivery;

  return (
    <section class="figure">
      <h3>{say.figure({ step })}</h3>
      <img class="preview" src={preview} alt={say.preview} />
      <div class="row" role="radiogroup" aria-label={say.shape}>
        {LAYOUTS.map((choice) => (
          <label key={choice}>
            <input
              type="radio"
              name="layout"
              checked={choice === layout}
              onChange={() => setLayout(choice)}
            />
            {say.shapes[choice]}
          </label>
        ))}
      </div>
      <div class="row">
        <Save
          {...delivery}
          label={say.savePng}
          file={`${stem}.png`}
          type="image/png"
          content={() => toPng(framed, look, layout)}
        />
        <Save
          {...delivery}
          label={say.saveSvg}
          file={`${stem}.svg`}
          type="image/svg+xml"
          content={() => toSvg(scene, look)}
        />
        <Save
          {...delivery}
          label={say.saveTikz}
          file={`${stem}.tex`}
          type="application/x-tex"
          content={() => toTikz(scene, look)}
        />
        <label>
          <input
            type="checkbox"
            checked={dark}
            onChange={() => setLook({ ...look, scheme: dark ? "light" : "dark" })}
          />
          {say.dark}
        </label>
      </div>
    </section>
  );
}
