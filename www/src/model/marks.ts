// What each step points at, in every panel.

import type { Snapshot } from "./snapshot.js";

export interface Marks {
  /** Positions whose π or π′ value the step reads. */
  values: number[];
  /** Positions whose letter, and whose node, it looks at. */
  letters: number[];
  /** The border length under test. */
  border?: number | undefined;
  /** The depth of the bit that it reads or writes. */
  bit?: number;
  /** The position whose bits it copies. */
  source?: number;
  /** The values under the last slope that it compares with those the slope points to. */
  stretch?: { length: number; mismatch: number };
}

/** A result keeps only the border that it is about, since no sentence is there to explain the rest. */
export function marksOf(picture: Snapshot): Marks {
  const marks = picture.resting ? { values: [], letters: [] } : marksOfStep(picture);
  return { ...marks, border: picture.frame.borders?.tested ?? undefined };
}

function marksOfStep(picture: Snapshot): Marks {
  const { moment, frame, value } = picture;
  const { position, slope } = frame;
  const father = picture.father(position);
  const marks = (found: Partial<Marks>): Marks => ({ values: [], letters: [], ...found });
  // A value of π′ speaks of the letter after its position, which a slope copies from after its border.
  const copied = (from: number): number[] => (from > 0 ? [from + 1, picture.pi(from) + 1] : []);

  switch (moment.kind) {
    case "attach":
      return marks({ values: [position - 1], letters: [father] });
    case "copy":
      return marks({ letters: [father], source: father });
    case "clear":
      return marks({
        values: [father],
        letters: [father, moment.candidate],
        bit: moment.depth,
      });
    case "set":
      return marks({ letters: [father], bit: moment.depth });
    case "range":
      return marks({ values: [position - 1] });
    case "ancestor-test":
      return marks({ letters: [value] });
    case "child-test":
      return marks({ letters: [value, moment.child] });
    case "bit-test":
      return marks({ letters: [value, picture.taker(value)], bit: moment.depth });
    case "letter":
      return marks({ letters: [value, position] });
    case "attach-strong":
      return marks({ letters: [moment.father] });

    case "quick":
      return marks({ values: [moment.top], letters: copied(position) });
    case "height":
      return marks({ values: [moment.position], letters: [moment.position] });
    case "compare":
      return marks({ stretch: moment, letters: copied(moment.mismatch) });
    case "drop":
      return marks({ letters: [moment.to], bit: picture.depth(moment.to) });
    case "split":
      return marks({ values: [moment.end], letters: [moment.end + 1] });
    case "settle": {
      const failed = frame.reason && slope?.compare?.kind === "compare" ? slope.compare : undefined;
      return marks({ values: [slope?.above ?? 0], ...(failed && { stretch: failed }) });
    }

    case "extend":
      return marks({ letters: [moment.border + 1, position] });
    case "fall-back":
      return marks({ values: [moment.from], letters: [moment.to + 1] });
    case "write":
      return marks({ letters: [moment.value] });
    case "differ":
      return picture.strong ? marks({ letters: [position + 1] }) : marks({});
    default:
      return marks({});
  }
}
