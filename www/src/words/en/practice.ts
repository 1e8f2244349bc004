// The controls of the exercises. Questions and hints come from the core.

import type { Task } from "../../core.js";
import { signed } from "../format.js";

type AtPosition = { position: number };
type Score = { total: number; solved: number; atOnce: number };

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
};
