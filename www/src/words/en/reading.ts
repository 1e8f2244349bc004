// How the text was read.

import { count, quote } from "./grammar.js";

type Piece = { piece: string };
type Named = { name: string };

export const reading = {
  key: "The text was read as:",
  keyOfStart: "The start of the text was read as:",
  taken: {
    value: "values",
    word: "the word",
    position: "positions",
    name: "labels",
    leftOut: "left out",
  },
  otherwise: {
    apart: (_: Piece) => "Read each line as a table",
    together: (_: Piece) => "Read it as one table",
    commas: (_: Piece) => "Read the commas as separators",
    moreValues: ({ piece }: Piece) => `Read “${piece}” as values too`,
    noWord: ({ piece }: Piece) => `Check without the word “${piece}”`,
    word: ({ piece }: Piece) => `Use “${piece}” as the word`,
  },
  spacesCount: "What stands between the letters of the word counts as letters too.",
  useUnspaced: ({ word }: { word: string }) => `Use ${quote(word)}`,
  tablesName: "The tables of the text",
  tables: ({ total, valid }: { total: number; valid: number }) =>
    `${count(total, "table")}, of which ${valid === 0 ? "none" : valid} ${valid > 1 ? "are" : "is"} right. Choose one to see why.`,
  table: ({ number }: { number: number }) => `Table ${number}`,
  valid: ({ name }: Named) => `valid as ${name}`,
  invalid: ({ name }: Named) => `not valid as ${name}`,
  ofWord: ({ name }: Named) => `the word’s ${name}`,
  notOfWord: ({ name }: Named) => `not the word’s ${name}`,
  unreadable: "cannot be read",
  wrong: "wrong value",
  differs: "differs from the first table",
};
