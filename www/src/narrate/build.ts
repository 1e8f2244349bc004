// The sentence of a step in building a table.

import { type Attempt, definitionOf, type PlainEntry } from "../core.js";
import type { BuildShot } from "../model/course.js";
import { visible } from "../words/format.js";

/** The facts that sentences and notes speak of, named as the reader names them. */
export function buildFacts(shot: BuildShot) {
  const { course, frame, cursor } = shot;
  const { pair } = course.outline;
  const { offset } = definitionOf(pair.plain);
  const prefix = (length: number): string => visible(course.word.slice(0, length).join(""));
  const letter = (position: number) => ({
    position: shot.label(position),
    letter: visible(course.word[position - 1] ?? ""),
  });
  const plain = ({ entry, value, border }: PlainEntry) => ({
    name: shot.entry(pair.plain, entry),
    value,
    length: border,
    offset,
  });
  /** An entry of the reader's table that has the value which this step finds. */
  const found = (entry = cursor.entry) => ({
    name: shot.entry(course.given.convention, entry),
    value: frame.value ?? 0,
  });
  return { prefix, letter, plain, found };
}

export function buildTitle(shot: BuildShot): string {
  const { course, cursor, frame, words } = shot;
  const findsPlain = frame.step.kind === "single" || frame.step.kind === "extend";
  const convention = findsPlain ? course.outline.pair.plain : course.given.convention;
  return words.building.title({ ...cursor, entry: shot.entry(convention, cursor.entry) });
}

export function buildSentence(shot: BuildShot): string {
  const { slip, value } = shot.frame;
  const found = stepSentence(shot);
  const movesOn = value !== undefined && value === shot.movesOn;
  const sentence = movesOn ? shot.words.building.movesOn({ sentence: found, value }) : found;
  return slip ? shot.words.building.slipped({ sentence, given: slip.given }) : sentence;
}

function stepSentence(shot: BuildShot): string {
  const say = shot.words.building;
  const { step, letters, plain: settled } = shot.frame;
  const { letter, plain, found } = buildFacts(shot);
  if (step.kind === "extend") return attemptSentence(shot, step.attempt, step.first);
  if (step.kind === "constant" || !settled) return say.constant({ entry: found() });

  const choice = {
    plain: plain(settled),
    strong: found(),
    failed: letter(letters + 1),
    instead: letter(settled.border + 1),
  };
  switch (step.kind) {
    case "single":
      return say.single({ letter: letter(1).letter, found: choice.plain });
    case "keep":
      return say.keep(choice);
    case "skip":
      return say.skip({ ...choice, source: step.source === undefined ? undefined : found(step.source) });
    case "last":
      return say.last(choice);
  }
}

function attemptSentence(shot: BuildShot, attempt: Attempt, first: boolean): string {
  const say = shot.words.building;
  const { letters, plain: settled } = shot.frame;
  const { prefix, letter, plain } = buildFacts(shot);
  const { from, fallBack } = attempt;
  const test = {
    from: plain(from),
    first,
    before: prefix(letters - 1),
    border: prefix(from.border),
    old: letter(from.border + 1),
    added: letter(letters),
  };
  if (fallBack || !settled) return say.fallsBack({ ...test, next: plain(fallBack ?? from) });
  return attempt.extends
    ? say.grows({ ...test, grown: prefix(settled.border), found: plain(settled) })
    : say.runsOut({ ...test, found: plain(settled) });
}
