// The `why` panel and blanks. Its sentences come from the core, since the command prints them too.

import { count } from "./grammar.js";

export const proofs = {
  title: "Why",
  forcedLetters: "the earlier values force these letters",
  point: "point at one to see how",
  slid: "the start of the word, slid under itself",
  position: "position",
  word: "word",
  letters: "letters",
  forced: "forced",
  prefix: "prefix",
  /** Under the table at a rejection, where its letters are not those of a witness. */
  forcedNames: "letters with the same name must be equal; the others may or may not be",
  open: "“?” is not fixed yet",
  joined: "must be equal",
  known: "already equal",
  clash: "clash",
  equal: "equal",
  different: "different",
  /** The name of a column of the table, with what forced its letter. */
  explained: ({ name, sentence }: { name: string; sentence: string }) => `${name}. ${sentence}`,
  description: ({ sentences }: { sentences: readonly string[] }) => sentences.join(" "),
  /** A sentence whose row has no room for the signs that sum it up. */
  tagged: ({ sentence, tags }: { sentence: string; tags: string }) => `${sentence} (${tags})`,
  tags: ({ tags }: { tags: readonly string[] }) => tags.join(", "),

  filled: "filled as",
  blankAt: ({ position }: { position: number }) => `? at position ${position}`,
  moreBlanks: ({ blanks }: { blanks: number }) => `and ${count(blanks, "more blank")}`,
};
