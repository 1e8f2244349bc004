// A pattern under a text, at one comparison.

import { letterCell } from "../scene/cell.js";
import { clamp, cross, group, type Paint, range, type Scene, tick } from "../scene/shapes.js";
import { quote } from "../words/en/grammar.js";
import { signed, visible } from "../words/format.js";
import type { Comparison } from "./core.js";

const PITCH = 28;
const CELL = { width: PITCH - 3, height: 24 };

export interface Search {
  pattern: readonly string[];
  text: readonly string[];
  /** "π" or "π′". */
  table: string;
}

export function searchSentence(
  { pattern, text, table }: Search,
  { shift, matched, equal, resume }: Comparison,
): string {
  const [seen, wanted] = [text[shift + matched], pattern[matched]].map((letter) =>
    quote(visible(letter ?? "")),
  );
  if (resume === undefined) return `${seen} matches letter ${matched + 1} of the pattern.`;
  const reached = matched + Number(equal);
  const event = equal ? `The pattern is found at position ${shift + 1}` : `${seen} is not ${wanted}`;
  if (reached === 0) return `${event}, and nothing has matched, so the pattern slides by 1.`;
  return `${event}. ${table}[${reached}] = ${signed(resume)}, so the pattern slides by ${reached - resume}.`;
}

export function searchScene(search: Search, comparison: Comparison, width: number): Scene {
  const { shift, matched, equal } = comparison;
  const count = Math.floor(width / PITCH);
  const first = clamp(shift + matched - Math.floor(count * 0.6), 0, Math.max(0, search.text.length - count));
  const outline = (index: number): Paint =>
    index === matched
      ? { stroke: equal ? "good" : "bad", weight: 2.5 }
      : index >= 0 && index < matched
        ? { stroke: "edge" }
        : {};
  const row = (letters: readonly string[], offset: number) =>
    range(0, letters.length - 1).flatMap((index) =>
      letterCell(
        { x: (index + 0.5) * PITCH, y: 0, ...CELL },
        visible(letters[index] ?? ""),
        outline(index - offset),
      ),
    );
  return {
    width: count * PITCH,
    height: 72,
    shapes: [
      group("text", -first * PITCH, 14, row(search.text, shift), { moves: true }),
      group("pattern", (shift - first) * PITCH, 57, row(search.pattern, 0), { moves: true }),
      (equal ? tick : cross)((shift + matched - first + 0.5) * PITCH, 35.5),
    ],
    description: `The pattern stands at position ${shift + 1} of the text, and its letter ${matched + 1} is compared.`,
  };
}
