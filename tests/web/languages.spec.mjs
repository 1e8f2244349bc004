// The Chinese catalogue against the English one: steps, exercises, examples, and what TeX makes of it.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { core } from "../../www/src/core.ts";
import { analyse } from "../../www/src/model/analysis.ts";
import { parseSettings } from "../../www/src/model/settings.ts";
import { sentence } from "../../www/src/narrate/sentence.ts";
import { examples } from "../../www/src/page/examples.ts";
import { assign } from "../support/exercises.mjs";
import { pictures } from "../support/pictures.mjs";

const all = Object.values(examples).flat();

/** Part of a name, and the way in which Chinese says that a bit is set or clear. */
const NO_FACTS = /（首项.*?）|位设?为 [01]/g;

/** The numbers and the quoted letters of a text. A language may repeat one, or leave a repetition out. */
const facts = (text) => [...new Set(text.replace(NO_FACTS, "").match(/“.*?”|−?\d+/g))].sort();

test("each step has the same numbers and letters in both languages", () => {
  let steps = 0;
  for (const attributes of all.map((example) => example.attributes())) {
    const [english, chinese] = ["en", "zh"].map((lang) => pictures({ ...attributes, lang }).map(sentence));
    for (const [index, said] of chinese.entries()) {
      expect(said).toMatch(/\p{sc=Han}.*。$/u);
      expect(facts(said), `${said} ${english[index]}`).toEqual(facts(english[index]));
    }
    steps += chinese.length;
  }
  expect(steps).toBeGreaterThan(500);
});

test("an example shows the same thing in one-based next as in π", () => {
  const outcome = (attributes) => {
    const { valid, rejection, diagnosis } = analyse(parseSettings(attributes)).report;
    return {
      valid,
      reason: rejection?.reason,
      isDiagnosed: attributes.view === "build" && diagnosis.length > 0,
    };
  };
  for (const example of all) {
    const [pi, next] = [example.attributes("pi"), example.attributes("next-one-based")];
    expect(next.convention).toMatch(/^next(val|-one-based)$/);
    if (example.id === "otherConvention") expect(analyse(parseSettings(next)).report.fits).toContain("next");
    else expect(outcome(next), example.id).toEqual(outcome(pi));
  }
});

test("a Chinese worksheet compiles under XeLaTeX, with every character and within the margins", () => {
  const info = test.info();
  const options = { cwd: info.outputPath(), encoding: "utf8" };
  const sheets = [
    ["fill", "nextval"],
    ["slide", "next-one-based"],
    ["spot", "strong-next"],
  ].map(([task, convention]) => core().quiz(assign(task, 3, 1, { convention }), 2, "latex", "zh"));
  expect(sheets[0]).toMatch(/^%.*XeLaTeX.*ctex/);
  const joined = sheets.join("").replace(/\\end\{document\}.*?\\begin\{document\}/gs, "\\newpage");
  writeFileSync(info.outputPath("sheet.tex"), joined);
  execFileSync("xelatex", ["-halt-on-error", "-interaction=nonstopmode", "sheet.tex"], options);
  expect(readFileSync(info.outputPath("sheet.log"), "latin1")).not.toMatch(/Overfull|Missing character/);
  const text = execFileSync("pdftotext", ["sheet.pdf", "-"], options).replace(/\s/g, "");
  expect(text).toContain("求下列模式串的nextval数组");
  expect(text).toContain("参考答案");
});
