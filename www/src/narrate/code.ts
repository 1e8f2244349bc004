// The pseudocode of each algorithm, and the line of each step.

import type { Reason } from "../core.js";
import type { Moment, Picture } from "../model/picture.js";
import { signed } from "../words/format.js";

export interface Listing {
  title: string;
  /** What its symbols stand for. */
  key: string;
  lines: readonly string[];
  /** The number of the first line. */
  first: number;
  /** The index of the step’s line, or −1. */
  marked: number;
}

/** A line's text, and the steps and the rejections that belong to it. */
type Line = readonly [string, ...(Moment["kind"] | Reason)[]];

function piLines(zeroBased: boolean): Line[] {
  const node = (length: string): string => (zeroBased ? `${length}−1` : length);
  const v = node("v");
  return [
    [`f = π[i−1]${zeroBased ? "" : "+1"}; put i under f in T`, "attach"],
    ["bits[i] = bits[f]", "copy"],
    [`clear bit d′[${node("π[f]")}] of bits[i]`, "clear"],
    ["set bit d′[f] of bits[i]", "set"],
    [`v out of range: reject; v = 0 or ${zeroBased ? "f+1" : "f"}: go to 9`, "range"],
    [`if ${v} is not above i in T: reject`, "ancestor-test"],
    [`if d′[its child toward i] = d′[${v}]: reject`, "child-test"],
    [`if bit d′[${v}] of bits[i] is clear: reject`, "bit-test"],
    [`letter i = letter ${v}; if v = 0, another`, "letter"],
    ["put i in T′, and accept", "attach-strong"],
  ];
}

const strongLines: Line[] = [
  ["if the new value fits the slope: accept", "quick", "out-of-range"],
  ["find the value highest against the slope", "height"],
  ["if it lies above the slope: reject", "above-slope"],
  ["compare the values with the slope’s copies", "compare"],
  ["on the slope, and they differ: reject", "slope-mismatch"],
  ["on the slope, and equal: split; go to 2", "split"],
  ["below, and they differ: drop; go to 2", "drop"],
  ["nothing lower to drop to: reject", "no-lower-slope"],
  ["all fit: accept, if the letters suffice", "settle", "too-many-letters"],
];

function wordLines(zeroBased: boolean): Line[] {
  return [
    [`from k = π[i−1], test letter ${zeroBased ? "k" : "k+1"} = letter i`, "extend"],
    [`if not, and k > 0: k = π[${zeroBased ? "k−1" : "k"}]; test again`, "fall-back"],
    ["π[i] = k+1 if they were equal, else 0", "write"],
  ];
}

/** A line 0, for the values that never reach the algorithm. */
function preamble({ analysis }: Picture): Line[] {
  const { first } = analysis.definition;
  if (analysis.computing) return [];
  if (analysis.word) return [["if the value is not the word’s: reject", "constant", "differ", "surplus"]];
  return first === undefined ? [] : [[`accept only ${signed(first)} as the first value`, "constant"]];
}

export function listing(picture: Picture): Listing {
  const { moment, frame, zeroBased } = picture;
  const [title, key, own] = picture.analysis.computing
    ? ["Compute π", "k is the length of a border", wordLines(zeroBased)]
    : picture.strong
      ? ["Adjust the last slope", "a slope is a border that grows letter by letter", strongLines]
      : ["Check a value", "v is the value at position i; d′ is the depth in T′", piLines(zeroBased)];
  const before = preamble(picture);
  const lines = [...before, ...own];
  const event = moment.kind === "settle" ? (frame.reason ?? moment.kind) : moment.kind;
  const marked = lines.findIndex(([, ...events]) => events.includes(event));
  return { title, key, lines: lines.map(([text]) => text), first: 1 - before.length, marked };
}
