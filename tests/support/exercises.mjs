// Exercises, straight from the core.

import { core } from "../../www/src/core.ts";

export const assign = (task, level, seed, more) => ({
  task,
  level,
  seed: `${seed}`,
  convention: "pi",
  word: "",
  values: "",
  zeroBased: false,
  ...more,
});

export const exerciseOf = (assignment) => core().exercises(assignment, 1)[0];
