// Which keys belong to someone else.

/** The controls in which a key types or chooses. */
export const FIELDS = "textarea, select, input:not([type=range])";

/** Whether the key is part of one of the browser's own shortcuts. */
export function isChord({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}

/** Whether the key belongs to an input method. Safari tells of the one that ends a composition only by its code. */
export function isComposing({ isComposing, keyCode }: KeyboardEvent): boolean {
  return isComposing || keyCode === 229;
}

/** The target of an event and its ancestors. `instanceof` would miss those of another window. */
export function elementsOf(event: Event): Element[] {
  return event.composedPath().filter((node): node is Element => "matches" in node);
}

/** The key's name, with a letter in lower case, so that Caps Lock changes no shortcut. */
export function shortcutOf({ key }: KeyboardEvent): string {
  return key.length === 1 ? key.toLowerCase() : key;
}
