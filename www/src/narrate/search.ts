// The sentence of a step in a search.

import type { Flaw, Method, Placing, SearchStep } from "../core.js";
import type { SearchShot } from "../model/course.js";
import { visible } from "../words/format.js";

const spell = (letters: readonly string[], from: number, to: number): string =>
  visible(letters.slice(Math.max(0, from), to).join(""));

export function methodName(shot: SearchShot, method: Method): string {
  if (method === "no-table") return shot.words.searching.noTable;
  return method === "own" ? shot.words.views.yours : shot.name(shot.course.outline.pair[method]);
}

export function searchTitle({ frame, words }: SearchShot): string {
  const say = words.searching;
  const { kind } = frame.step;
  if (kind === "done") return say.result;
  if (kind === "halt") return say.stuck;
  return (kind === "slide" ? say.slideAfter : say.comparison)({ number: frame.comparisons });
}

export function searchSentence(shot: SearchShot): string {
  const { course, frame } = shot;
  const { step, position, deciding } = frame;
  const say = shot.words.searching;
  const [placing] = frame.placings;
  if (step.kind === "done") return doneSentence(shot, step);
  if (!placing) return "";
  if (step.kind === "halt") return haltSentence(shot, step.halt);
  if (step.kind === "slide") return slideSentence(shot, placing, step);

  const index = position - placing.shift;
  const facts = {
    position: shot.label(position),
    seen: spell(course.text, position - 1, position),
    index: shot.label(index),
    wanted: spell(course.word, index - 1, index),
    deciding: deciding && shot.entry(course.given.convention, deciding.entry),
  };
  switch (step.kind) {
    case "equal":
      return say.equal({ ...facts, matched: placing.matched });
    case "found": {
      const instead = step.real ? undefined : spell(course.text, placing.shift, position);
      return say.found({ ...facts, start: shot.label(placing.shift + 1), instead });
    }
    case "differ": {
      const strong = course.outline.method === "plain" ? methodName(shot, "strong") : undefined;
      return say.differ({ ...facts, doomed: step.doomed, strong });
    }
  }
}

function slideSentence(shot: SearchShot, placing: Placing, slide: SearchStep & { kind: "slide" }): string {
  const { course, frame, words } = shot;
  if (course.outline.method === "no-table") return words.searching.slowSlide;
  const { keep, by, skipped, misses } = slide;
  const { deciding } = frame;
  return words.searching.slide({
    entry: deciding && {
      name: shot.entry(course.given.convention, deciding.entry),
      value: deciding.value ?? 0,
    },
    matched: placing.matched,
    kept: keep === undefined ? undefined : { letters: spell(course.word, 0, keep), length: keep },
    by,
    skipped:
      skipped.length === 0
        ? undefined
        : {
            plain: methodName(shot, "plain"),
            letter: spell(course.word, placing.matched, placing.matched + 1),
            tries: skipped.length,
          },
    right: deciding?.value === deciding?.right ? undefined : deciding?.right,
    misses: misses === undefined ? undefined : shot.label(misses),
  });
}

function haltSentence(shot: SearchShot, halt: Flaw): string {
  const say = shot.words.searching;
  const { entry = 0, value, right = 0 } = shot.frame.deciding ?? {};
  const name = shot.entry(shot.course.given.convention, entry);
  if (value === undefined) return say.lacks({ name });
  return (halt === "loops" ? say.loops : say.outside)({ entry: { name, value }, right });
}

function doneSentence(shot: SearchShot, { found, starts, halted }: SearchStep & { kind: "done" }): string {
  const { course, frame, words } = shot;
  if (course.text.length === 0) return words.searching.noText;
  return words.searching.done({
    found,
    starts: starts.map((start) => shot.label(start)),
    comparisons: frame.comparisons,
    letters: course.text.length,
    halted,
  });
}
