// The TikZ and LaTeX outputs fit a default article, say what they need, and keep users' text as text.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { renderTikz, table } from "../../dist/api.js";
import { core } from "../../www/src/core.ts";
import { latexTable } from "../../www/src/export/tables.ts";
import { analyse } from "../../www/src/model/analysis.ts";
import { parseSettings } from "../../www/src/model/settings.ts";
import { assign } from "../support/exercises.mjs";
import { fibonacci } from "../support/oracle.mjs";

const run = (command, ...parameters) =>
  execFileSync(command, parameters, { cwd: test.info().outputPath(), encoding: "utf8" });
const BATCH = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
const PDFLATEX = ["pdflatex"];

/** XeLaTeX is XeTeX with LaTeX's format, which Debian builds only along with a hundred megabytes more. */
function xelatex() {
  run("xetex", "-ini", "-etex", ...BATCH, "xelatex.ini");
  return ["xetex", "-fmt=./xelatex"];
}

/** The text of the PDF without white space, and TeX's complaints. Each file goes where a user would put it. */
function compile(files, { engine = PDFLATEX, preamble = "\\usepackage{tikz}", options = "" } = {}) {
  const path = (name) => test.info().outputPath(name);
  const body = files.map((file, index) => {
    writeFileSync(path(`part${index}.tex`), file);
    return index % 2 === 0
      ? `\\input{part${index}}\n\\clearpage`
      : `\\begin{figure}\\centering\\input{part${index}}\\caption{A}\\end{figure}\\clearpage`;
  });
  const start = `\\documentclass[${options}]{article}${preamble}\\begin{document}`;
  writeFileSync(path("notes.tex"), [start, ...body, "\\end{document}\n"].join("\n"));
  run(...engine, ...BATCH, "notes.tex");
  const log = readFileSync(path("notes.log"), "utf8");
  return {
    text: run("pdftotext", "-layout", "notes.pdf", "-").replace(/\s/g, ""),
    complaints: log.match(/^(Overfull|Missing character|.*Warning:).*/gm) ?? [],
  };
}

function tableOf(attributes) {
  const settings = parseSettings(attributes);
  return latexTable(analyse(settings), settings);
}

/** The lines that a file's opening comment asks for. */
const askedFor = (file) => [...file.matchAll(/^% {3}(.*)/gm)].map(([, line]) => line).join("");

const LONG = table(fibonacci(500), { convention: "nextval" }).join(" ");

test("figures of every panel and view fit the page, in the standard fonts", () => {
  const { text, complaints } = compile([
    renderTikz("0 1 0 1 2 3 4 5 3"),
    renderTikz("0 -1 1 0 -1 1 1", { convention: "strong", step: "7.4" }),
    renderTikz(LONG, { convention: "nextval", theme: "dark" }),
    renderTikz(LONG, { convention: "nextval", panels: "table" }),
    renderTikz("0", { panels: "tree" }),
    renderTikz("", { view: "build", word: "abaabc", convention: "nextval", step: "5.1" }),
    renderTikz("", { view: "search", word: "abaabc", text: "abaabaabcab" }),
  ]);
  expect(complaints).toEqual([]);
  for (const title of ["Table", "Slopes", "Borders", "Candidatebits", "TreeT", "ForestT", "Search"])
    expect(text).toContain(title);
});

for (const options of ["10pt", "12pt", "twocolumn"]) {
  test(`tables fit the line of an article in ${options}, with no package`, () => {
    const tables = [
      { word: "abaabc" },
      { word: "W".repeat(40), convention: "strong" },
      { values: LONG.split(" ").slice(0, 120).join(" "), convention: "nextval" },
    ];
    const { text, complaints } = compile(tables.map(tableOf), { preamble: "", options });
    expect(complaints).toEqual([]);
    expect(text).toContain("wordabaabc");
    expect(text.match(/W/g)).toHaveLength(40);
  });
}

test("words stay text", () => {
  const words = ['<b>&"', "\\x{%_$", "#^~|`'[*", "é ż模😀\u0007]"];
  const figures = compile(words.map((word) => renderTikz("", { word, panels: "table" }))).text;
  expect(figures).toContain('<b>&"');
  expect(figures).toContain("\\x{%_$");
  const tables = compile(words.map((word) => tableOf({ word }))).text;
  for (const printed of ['<b>&"', "\\x{%_$", "#^~|", "U+6A21"]) expect(tables).toContain(printed);
});

test("XeLaTeX prints other alphabets with the fonts that the file asks for, and never drops them", () => {
  const engine = xelatex();
  const filesOf = (word) => [renderTikz("", { word, panels: "table" }), tableOf({ word })];
  const files = filesOf("αβжя");
  const bare = compile(files, { engine });
  expect(bare.text).toContain("U+03B1U+03B2U+0436U+044F");
  expect(bare.complaints).toContainEqual(expect.stringContaining("No font for U+03B1"));
  expect(bare.complaints).not.toContainEqual(expect.stringContaining("Missing character"));

  const asAsked = compile(files, { engine, preamble: askedFor(files[0]) });
  expect(asAsked.complaints).toEqual([]);
  expect(asAsked.text.match(/wordαβжя/g)).toHaveLength(2);

  // ctex is too large to install for this, but a main font with the letters must do as well.
  const chinese = filesOf("模式串");
  expect(chinese.map(askedFor)).toEqual(["\\usepackage{tikz}\\usepackage{ctex}", "\\usepackage{ctex}"]);
  const [font] = run("fc-list", "--format=%{family[0]}\n", ":lang=zh-cn").split("\n");
  const preamble = `\\usepackage{tikz,fontspec}\\setmainfont{${font}}\\setsansfont{${font}}\\setmonofont{${font}}`;
  expect(compile(chinese, { engine, preamble }).text.match(/word模式串/g)).toHaveLength(2);
});

test("a Chinese worksheet says what it needs, and prints every character within the margins", () => {
  const sheets = [
    ["fill", "nextval"],
    ["slide", "next-one-based"],
    ["next", "strong-next"],
  ].map(([task, convention]) => core().quiz(assign(task, 3, 1, { convention }), 2, "latex", "zh"));
  expect(sheets[0]).toMatch(/^%.*XeLaTeX.*ctex/);
  const [, preamble] = /\\documentclass\{article\}(.*?)\\begin\{document\}/s.exec(sheets[0]);
  const bodies = sheets.map((sheet) => /\\begin\{document\}(.*)\\end\{document\}/s.exec(sheet)[1]);
  const { text, complaints } = compile([bodies.join("\\newpage")], { engine: xelatex(), preamble });
  // A font of the system may have no bold.
  expect(complaints.filter((line) => !line.startsWith("LaTeX Font Warning"))).toEqual([]);
  expect(text).toContain("求下列模式串的nextval数组");
  expect(text).toContain("参考答案");
});
