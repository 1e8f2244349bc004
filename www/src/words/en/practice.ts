// The controls of the exercises, and of the dialog for teachers. Questions and hints come from the core.

import type { Format, Task } from "../../core.js";
import { signed } from "../format.js";
import { count, quote } from "./grammar.js";

type AtPosition = { position: number };
type Score = { total: number; solved: number; atOnce: number };
type Named = { file: string };

export const practice = {
  tasks: {
    fill: "Fill in a table",
    gaps: "Fill the gaps",
    slide: "How far does it slide?",
    spot: "Spot the fault",
    next: "What may come next?",
    word: "Find a word",
  } satisfies Record<Task, string>,
  task: "Exercise",
  level: "Level",
  levelChoice: ({ level }: { level: number }) => `Level ${level}`,
  count: "Number of exercises",
  countChoice: ({ total }: { total: number }) => (total === 1 ? "One exercise" : `Set of ${total}`),
  another: "Another exercise",
  anotherSet: "Another set",

  rows: { position: "position", word: "word", text: "text", pattern: "pattern", slid: "next try" },
  answer: "Your answer",
  wordPlaceholder: "Your word",
  cell: ({ position }: AtPosition) => `Position ${position}`,
  choice: ({ position, value }: AtPosition & { value: number }) => `Position ${position}: ${signed(value)}`,
  noFault: "They are all possible",
  choices: "Values that may come next",
  slideBy: "Positions to slide",
  emptyCell: ({ position }: AtPosition) => `Position ${position} is still empty.`,

  check: "Check",
  correct: "✓ Correct.",
  notYet: "✕ Not yet.",
  anotherHint: "Another hint",
  showSolution: "Show the solution",
  hint: "Hint:",
  solution: "Solution:",
  nextExercise: "Next exercise",

  progress: "Progress",
  standing: {
    open: ({ number }: { number: number }) => `Exercise ${number}`,
    solved: ({ number }: { number: number }) => `Exercise ${number}, solved`,
    shown: ({ number }: { number: number }) => `Exercise ${number}, solution shown`,
  },
  score: ({ total, solved }: Score) => `Score: ${solved} of ${total}`,
  finalScore: ({ total, solved, atOnce }: Score) =>
    `Finished. Score: ${solved} of ${total}, with ${atOnce} right at the first try.`,

  teach: {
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
  },
};
