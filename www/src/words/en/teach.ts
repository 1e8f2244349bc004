// The dialog for teachers.

import type { Format } from "../../core.js";
import { count, quote } from "./grammar.js";

type Named = { file: string };

export const teach = {
  open: "For teachers",
  title: "For teachers",
  quiz: "Questions with their answers",
  quizNote: "Moodle imports GIFT, and marks it on its server. A worksheet ends with its answer key.",
  convention: "Convention of the questions",
  badCount: "The number of questions must be a whole number from 1.",
  seed: "Seed",
  questions: "Questions",
  save: {
    gift: "Save GIFT for Moodle",
    latex: "Save LaTeX worksheet",
    markdown: "Save Markdown worksheet",
  } satisfies Record<Format, string>,
  answers: "A class’s answers",
  answersNote:
    "Choose a CSV or text file with a name and a table on each line, or drop it on the page. It stays on this computer.",
  choose: "Choose a file",
  word: "Word of the question",
  answersConvention: "Convention of the answers",
  detect: "Detect the convention",
  noWord: "Give the word of the question. Without it, the table of any word counts as valid.",
  encoding: "Encoding",
  guessed: "This file is not UTF-8. If the names look wrong, choose another encoding.",
  saveCsv: "Save CSV",
  student: "Student",
  result: "Result",
  line: ({ line }: { line: number }) => `Line ${line}`,
  moreRows: ({ more }: { more: number }) => `The CSV file has ${count(more, "more row")}.`,
  problems: {
    unreadable: ({ file }: Named) => `The browser could not read ${quote(file)}.`,
    notText: ({ file }: Named) => `${quote(file)} is not text. Save the answers as CSV.`,
    empty: ({ file }: Named) => `${quote(file)} is empty.`,
    tooLarge: ({ file, megabytes }: Named & { megabytes: number }) =>
      `${quote(file)} is larger than ${megabytes} MB. The command can check it: kmp-validator check --each-line.`,
  },
};
