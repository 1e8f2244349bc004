// The TikZ and LaTeX outputs compile with pdflatex, and users' text stays text in them.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { renderTikz, table } from "../../dist/api.js";
import { latexTable } from "../../www/src/export/tables.ts";
import { panelNames, parseSettings } from "../../www/src/model/settings.ts";
import { fibonacci } from "../support/oracle.mjs";
import { pictures } from "../support/pictures.mjs";

/** The text of the PDF, without white space. */
function compile(parts, info) {
  const preamble =
    "\\documentclass{article}\\usepackage[paperwidth=40cm,paperheight=25cm,margin=1cm]{geometry}\\usepackage{tikz}";
  writeFileSync(
    info.outputPath("figures.tex"),
    `${preamble}\\begin{document}\n${parts.join("\\newpage\n")}\\end{document}\n`,
  );
  const options = { cwd: info.outputPath(), encoding: "utf8" };
  execFileSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "figures.tex"],
    options,
  );
  return execFileSync("pdftotext", ["-layout", "figures.pdf", "-"], options).replace(/\s/g, "");
}

test("the TikZ of each panel compiles", () => {
  const inputs = [
    ["0 1 0 1 2 3 4 5 3", {}],
    ["0 -1 1 0 -1 1 1", { convention: "strong", step: "7.4" }],
    [table(fibonacci(500), { convention: "nextval" }).join(" "), { convention: "nextval", theme: "dark" }],
  ];
  const text = compile(
    inputs.flatMap(([values, options]) =>
      panelNames.map((panel) => renderTikz(values, { ...options, panels: panel })),
    ),
    test.info(),
  );
  for (const title of [
    "Table",
    "Slopes",
    "Borders",
    "Candidatebits",
    "TreeT",
    "ForestT",
    "Adjustthelastslope",
  ])
    expect(text).toContain(title);
});

test("words stay text", () => {
  const words = ['<b>&"', "\\x{%_$", "#^~|`'[*"];
  const tableOf = (word) => latexTable(pictures({ word })[0].analysis, parseSettings({}));
  const figures = compile(
    [...words, "é ż模😀\u0007]"].map((word) => renderTikz("", { word })),
    test.info(),
  );
  expect(figures).toContain('<b>&"');
  expect(figures).toContain("\\x{%_$");
  const tables = compile([...words, "é模"].map(tableOf), test.info());
  for (const printed of ['<b>&"', "\\x{%_$", "#^~|", "U+6A21"]) expect(tables).toContain(printed);
});
