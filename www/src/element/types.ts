// The element and its events, as a host's TypeScript sees them.

import type { Report, Task } from "../core.js";

export interface KmpValidatorElement extends HTMLElement {
  /** The report on the values, whatever the step. Null if WebAssembly is blocked. */
  readonly report: Report | null;
}

/** The detail of the `kmp-answer` event. */
export interface Answer {
  exercise: Task;
  level: number;
  /** A number if it was written as one. */
  seed: number | string;
  answer: string;
  correct: boolean;
  /** Counts from 1. */
  attempt: number;
}

declare global {
  interface HTMLElementTagNameMap {
    "kmp-validator": KmpValidatorElement;
  }
  // Both events bubble, so they can be heard on any element, the document and the window.
  interface GlobalEventHandlersEventMap {
    "kmp-change": CustomEvent<Report>;
    "kmp-answer": CustomEvent<Answer>;
  }
}
