// Attributes and options that were not understood.

import { list, quote } from "./grammar.js";

type Given = {
  name: string;
  given: string;
};

export const settings = {
  notOneOf: ({ name, given, choices }: Given & { choices: readonly string[] }) =>
    `${name} must be ${list(choices, "or")}, not ${quote(given)}.`,
  notSomeOf: ({ name, given, choices }: Given & { choices: readonly string[] }) =>
    `${name} must be some of ${list(choices)}, not ${quote(given)}.`,
  notACount: ({ name, given }: Given) => `${name} must be a whole number from 1, not ${quote(given)}.`,
  notAStep: ({ name, given }: Given) =>
    `${name} must be a value and a step, such as 7.2, not ${quote(given)}.`,
  ignored: ({ problems }: { problems: readonly string[] }) => `A setting was ignored: ${problems.join(" ")}`,
  notText: ({ type }: { type: string }) => `The text must be a string, not ${type}.`,
  unreadable: ({ line, column, message }: { line: number; column: number; message: string }) =>
    `Line ${line}, column ${column}: ${message}`,
};
