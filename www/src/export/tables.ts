// The table as LaTeX or Markdown.

import type { Analysis } from "../model/analysis.js";
import { signed, visible } from "../words/format.js";
import { latexText } from "./latex-text.js";

/** A longer table is set as several, one under another. */
const MOST_COLUMNS = 20;

/** Blocks of rows: positions, letters and values, each with its name first. */
function blocks({ report, computing, definition }: Analysis, zeroBased: boolean): string[][][] {
  const values = ((computing ? report.expected : report.values) ?? []).map(signed);
  const letters = [...(report.word ?? report.witness ?? "")].map(visible);
  const length = Math.max(values.length, letters.length);
  return Array.from({ length: Math.ceil(length / MOST_COLUMNS) }, (_, block) => {
    const start = block * MOST_COLUMNS;
    const indices = Array.from(
      { length: Math.min(MOST_COLUMNS, length - start) },
      (_, offset) => start + offset,
    );
    return [
      ["i", ...indices.map((index) => `${index + Number(!zeroBased)}`)],
      ["word", ...indices.map((index) => letters[index] ?? "")],
      [definition.name, ...indices.map((index) => values[index] ?? "")],
    ];
  });
}

export function latexTable(analysis: Analysis, zeroBased: boolean): string {
  const tabular = ([header = [], ...rows]: string[][]): string => {
    const line = (cells: string[]): string => `${cells.map(latexText).join(" & ")} \\\\`;
    return [
      `\\begin{tabular}{r|${"c".repeat(header.length - 1)}}`,
      `${line(header)} \\hline`,
      ...rows.map(line),
      "\\end{tabular}\n",
    ].join("\n");
  };
  return blocks(analysis, zeroBased).map(tabular).join("\n");
}

/** Not every Markdown honours a backslash before these, but each passes an entity through. */
function markdownText(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markdownTable(analysis: Analysis, zeroBased: boolean): string {
  const table = ([header = [], ...rows]: string[][]): string => {
    const line = (cells: string[]): string => `| ${cells.map(markdownText).join(" | ")} |\n`;
    return [line(header), `|${" :-: |".repeat(header.length)}\n`, ...rows.map(line)].join("");
  };
  return blocks(analysis, zeroBased).map(table).join("\n");
}
