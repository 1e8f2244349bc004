// The verdict as the page gives it, which is gentler than the report while the user is still typing.

import type { Analysis } from "../model/analysis.js";
import { at } from "../model/picture.js";
import { count, quote } from "../words/en/grammar.js";
import { tableName } from "./conventions.js";
import { adjustments } from "./strong.js";

export interface Verdict {
  tone: "good" | "bad" | "neutral";
  headline: string;
  detail: string;
  /** The values that can be entered, and what to call them. */
  offer?: { name: string; values: readonly number[] };
}

export function verdictOf(analysis: Analysis, isBlank: boolean): Verdict {
  const { view, report, word, values, computing } = analysis;
  const { rejection } = report;
  const { error } = view.report;
  const offer = (name: string) =>
    word || report.allowed.length === 0 ? {} : { offer: { name, values: report.allowed } };

  if (view.pending !== null && (!rejection || rejection.reason === "too-short")) {
    const detail = /\d/.test(view.pending)
      ? "It could still grow into a value that is allowed here."
      : "A minus sign needs its digits.";
    return {
      tone: "neutral",
      headline: `Keep typing: ${quote(view.pending)} is not finished.`,
      detail,
      ...offer("Allowed here"),
    };
  }
  if (error && isBlank && report.allowed.length > 0) {
    const detail = "Each value is checked as you type it. Or type a word, to see its table computed.";
    return { tone: "neutral", headline: "Type a table to begin.", detail, ...offer("May come first") };
  }
  if (error && view.pending === null) {
    const place = view.fault ? ` at line ${error.line}, column ${error.column}` : "";
    return { tone: "bad", headline: `This cannot be checked${place}.`, detail: error.message };
  }
  if (computing) {
    const detail = "Step through how π is computed, or type your own values to have them checked.";
    return {
      tone: "neutral",
      headline: `Below is the ${tableName(report.convention)} table of ${quote(report.word ?? "")}.`,
      detail,
    };
  }
  if (!rejection)
    return { tone: "good", headline: view.verdict, detail: lastValue(analysis), ...offer("May come next") };
  if (rejection.reason === "too-short") {
    const headline = `Right so far for the ${tableName(report.convention)} table of ${quote(report.word ?? "")}.`;
    return {
      tone: "neutral",
      headline,
      detail: `${count((word?.length ?? 0) - values.length, "more value")} to go.`,
    };
  }
  const right = report.expected?.slice(rejection.entry - 1, rejection.entry) ?? [];
  const repair =
    rejection.reason === "not-this-word"
      ? { offer: { name: "Right value", values: right } }
      : offer("Allowed here");
  return { tone: "bad", headline: view.verdict, detail: rejection.message, ...repair };
}

function lastValue({ end, definition }: Analysis): string {
  if (end.position === 0) return "The first value is the same in every table of this convention.";
  if (end.slope) {
    const made = adjustments(end.slope);
    return made
      ? `To take in the last value, the slopes needed ${made}.`
      : "The last value fits the last slope as it was.";
  }
  const length = at(end.pi, end.position);
  // After a constant first entry, each value speaks of the letters before its own.
  const word = definition.first === undefined ? "the word" : `the prefix of ${count(end.position, "letter")}`;
  if (length === 0) return `The last value says that ${word} has no border but the empty one.`;
  const border = String.fromCodePoint(...end.shape.letters.subarray(0, Math.min(length, 40)));
  return `The last value says that ${word} starts and ends with ${quote(border)}, and with nothing longer.`;
}
