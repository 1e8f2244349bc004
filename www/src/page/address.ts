// Keeps the element and the address bar in step.

import type { KmpValidator } from "../element/element.js";
import { type Attributes, attributeNames, readAttributes, writeAttributes } from "../model/settings.js";
import { openingFor } from "./examples.js";
import { pageWords } from "./language.js";
import { readLink, writeLink } from "./link.js";

/** A burst makes two changes of the address, and Safari allows a hundred in half a minute. */
const PAUSE_MILLISECONDS = 620;
const PREFERENCES = ["theme", "index-base", "lang", "present"];

/** The element's attributes, with the convention that it found, so that a copy never has to detect it. */
export function stateOf(element: KmpValidator): Attributes {
  const attributes = readAttributes(element);
  return {
    ...attributes,
    word: attributes.word || undefined,
    convention: element.report?.convention ?? attributes.convention,
  };
}

/** Sets `attributes`, and removes all others but those in `kept`. */
function replaceState(element: Element, attributes: Attributes, kept: readonly string[] = []): void {
  const cleared = attributeNames.filter((name) => !kept.includes(name)).map((name) => [name, undefined]);
  writeAttributes(element, { ...Object.fromEntries(cleared), ...attributes });
}

function remember(how: "pushState" | "replaceState", element: KmpValidator): void {
  try {
    history[how](null, "", writeLink(stateOf(element)));
  } catch {
    // A sandboxed frame may not change its address, and a browser refuses one of megabytes.
  }
}

/** Replaces what the user typed, which the browser's Back button brings back. */
export function visit(element: KmpValidator, attributes: Attributes): void {
  remember("replaceState", element);
  replaceState(element, attributes, PREFERENCES);
  remember("pushState", element);
}

/** `onProblem` hears what is wrong with each link that is opened, and undefined once the user moves on. */
export function followAddress(element: KmpValidator, onProblem: (problem: string | undefined) => void): void {
  let typing: ReturnType<typeof setTimeout> | undefined;
  let stale = false;

  const flush = (): void => {
    if (!stale) return;
    stale = false;
    remember("replaceState", element);
  };
  // The link of a long table is costly, so a burst of keys writes it at its start and at its end only.
  const write = (): void => {
    if (typing === undefined) flush();
    clearTimeout(typing);
    typing = setTimeout(() => {
      typing = undefined;
      flush();
    }, PAUSE_MILLISECONDS);
  };
  const observer = new MutationObserver(() => {
    stale = true;
    onProblem(undefined);
    write();
  });
  const open = (): void => {
    const lang = new URLSearchParams(location.hash.slice(1)).get("lang") ?? undefined;
    const words = pageWords(lang);
    const { attributes, problem } = readLink(location.hash, words);
    // A link that names only a language is a way to the opening example.
    const hasContent = attributes && Object.keys(attributes).join() !== "lang";
    replaceState(element, hasContent ? attributes : { ...openingFor(words), lang });
    // The link stays as it came until the user changes something.
    observer.takeRecords();
    stale = false;
    onProblem(problem);
  };

  observer.observe(element, { attributeFilter: [...attributeNames] });
  // Unlike hashchange it comes at once, before a late write could overwrite the entry gone back to.
  addEventListener("popstate", open);
  addEventListener("beforeunload", flush);
  open();
}
