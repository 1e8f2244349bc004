// A browser forgets a field's undo history when a script sets its text, so such changes are kept here.

import { useRef } from "preact/hooks";
import { shortcutOf } from "../panels/keys.js";

const MOST_KEPT = 50;

interface Undo {
  /** Tells of a change that the browser can undo by itself. */
  typed(text: string): void;
  onKeyDown(event: KeyboardEvent): void;
}

export function useUndo(text: string, restore: (text: string) => void): Undo {
  const known = useRef(text);
  const changes = useRef<{ before: string; after: string }[]>([]);
  if (text !== known.current) {
    changes.current = [...changes.current, { before: known.current, after: text }].slice(-MOST_KEPT);
    known.current = text;
  }
  return {
    typed(next) {
      known.current = next;
    },
    onKeyDown(event) {
      const last = changes.current.at(-1);
      const isUndo = shortcutOf(event) === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
      if (!isUndo || last?.after !== text) return;
      event.preventDefault();
      changes.current.pop();
      known.current = last.before;
      restore(last.before);
    },
  };
}
