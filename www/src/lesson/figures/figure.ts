// What every figure of the lesson is given.

import type { Words } from "../../words/index.js";
import type { Prose } from "../prose/index.js";

export interface FigureProps {
  say: Prose["figures"];
  words: Words;
  /** Whether the reader has made a prediction, which the figure then bears out or not. */
  isAnswered: boolean;
}
