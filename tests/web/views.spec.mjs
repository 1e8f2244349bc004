// Figures of the build and search views, with the sentence of each step.

import { expect, test } from "@playwright/test";
import { renderSvg, renderTikz, table } from "../../dist/api.js";

const CONVENTIONS =
  "pi pi-minus-one next next-one-based pi-padded strong strong-next nextval restricted".split(" ");

const data = (svg, name) => [...svg.matchAll(new RegExp(`data-${name}="([^"]*)"`, "g"))].map(([, it]) => it);
const numbers = (svg, name) => data(svg, name).map((text) => Number(text.replace("−", "-")));
const said = (svg) => /<title>([^<]*)/.exec(svg)[1].split("\n").at(-1);

/** The figure of each step, up to the last. */
function everyStep(values, options) {
  const end = renderSvg(values, options);
  const figures = [];
  for (let entry = 1; figures.at(-1) !== end; entry += 1) {
    const last = renderSvg(values, { ...options, step: entry });
    for (let step = 1; step === 1 || figures.at(-1) !== last; step += 1)
      figures.push(renderSvg(values, { ...options, step: `${entry}.${step}` }));
  }
  return figures;
}

test("each entry that a sentence quotes is the table's, in every convention and from either base", () => {
  const word = "aabaaabc";
  for (const [index, convention] of CONVENTIONS.entries()) {
    const indexBase = index % 2;
    const right = table(word, { convention });
    const row = index < 5 ? "plain" : "strong";
    const built = everyStep("", { view: "build", word, convention, indexBase });
    for (const svg of built) expect(numbers(svg, row)).toEqual(right.slice(0, numbers(svg, row).length));
    expect(numbers(built.at(-1), row)).toEqual(right);
    expect(numbers(built[0], row).length).toBeLessThan(2);

    // After a match a table that starts with a constant needs one more entry, as if a new letter followed.
    const extended = table(`${word}z`, { convention });
    const searched = everyStep("", { view: "search", word, text: `aabaac${word}`, convention, indexBase });
    const quoted = searched.flatMap((svg) => [...said(svg).matchAll(/\[(\d)\] = (−?\d)/g)]);
    expect(quoted.length).toBeGreaterThan(1);
    for (const [, at, value] of quoted)
      expect(Number(value.replace("−", "-"))).toBe(extended[at - indexBase]);
    expect(said(searched.at(-1))).toContain(`at position ${6 + indexBase}.`);
    expect([...built, ...searched].join()).not.toMatch(/undefined|NaN/);
  }
});

test("a wrong table's search says what goes wrong", () => {
  const cases = [
    ["0 1 0", "pi", "abc", "abbc", "But the text has “bbc” there"],
    ["0 0", "next", "ab", "b", "next[1] = 0 leads to a comparison that has already been made"],
    ["0 7", "pi", "ab", "abab", "π[2] = 7 points outside the pattern"],
    ["0 0", "pi", "abc", "abc", "needs π[3], and your table ends before it"],
    ["2 0 0", "pi", "abc", "acc", "slides back by 1"],
  ];
  for (const [values, convention, word, text, expected] of cases)
    expect(everyStep(values, { view: "search", convention, word, text }).map(said).join()).toContain(
      expected,
    );
});

test("a figure has the panels asked for, keeps text as text, and says why it is empty", () => {
  const options = { view: "search", word: "<&", text: "}<&%" };
  expect(data(renderSvg("", { ...options, panels: "search" }), "panel")).toEqual(["search", "sentence"]);
  expect(renderSvg("", options)).not.toContain("<&");
  expect(renderTikz("", options)).toContain("\\char37");
  expect(data(renderSvg("", { view: "build", word: "aab", panels: "table" }), "panel")).toEqual(["table"]);
  expect(said(renderSvg("0 0", { view: "build" }))).toContain("Type a word");
  expect(said(renderSvg("", { ...options, word: "a".repeat(301) }))).toContain("at most 300");
});
