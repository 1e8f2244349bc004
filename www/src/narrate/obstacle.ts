// Why a table cannot be built, or a text searched.

import type { Obstacle } from "../core.js";
import type { Words } from "../words/index.js";

export function obstacleSentence(
  obstacle: Obstacle,
  view: "build" | "search",
  { views: say }: Words,
): string {
  switch (obstacle.kind) {
    case "no-word":
      return view === "build" ? say.noWord : say.noPattern;
    case "long-word":
      return (view === "build" ? say.longWord : say.longPattern)(obstacle);
    case "long-text":
      return say.longText(obstacle);
  }
}
