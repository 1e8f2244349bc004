// What the element takes from the page around it: the language, and whether the page is dark.

const DARK = "(prefers-color-scheme: dark)";

/** `element` and its ancestors, nearest first, through every shadow root. */
function* lineage(element: Element): Generator<Element> {
  for (let next: Element | undefined = element; next; ) {
    yield next;
    next = next.parentElement ?? (next.parentNode as Partial<ShadowRoot> | null)?.host;
  }
}

/** The `lang` of the element, or else of its nearest ancestor that has one. */
export function languageOf(element: Element): string | undefined {
  for (const ancestor of lineage(element)) {
    const lang = ancestor.getAttribute("lang");
    if (lang !== null) return lang;
  }
  return undefined;
}

/**
 * A `color-scheme` that the page states is simply inherited. Many pages state none, as reveal.js's dark
 * themes do not. Such a page counts as dark if its text is light, or if the reader prefers dark.
 */
export function isUnstatedDark(element: Element, view: Window): boolean {
  const { colorScheme, color } = view.getComputedStyle(element);
  if (colorScheme !== "normal" || view.document.querySelector("meta[name=color-scheme]")) return false;
  const channels = /^rgba?\((\d+), (\d+), (\d+)/.exec(color)?.slice(1) ?? [];
  const isLightText = channels.reduce((sum, channel) => sum + Number(channel), 0) > 3 * 160;
  return isLightText || view.matchMedia(DARK).matches;
}

/** Calls `onChange` whenever either may have changed, until the function that it returns is called. */
export function watchSurroundings(element: Element, view: typeof window, onChange: () => void): () => void {
  // Sites switch themes by a class, a style or an attribute of their own, so every one counts.
  const observer = new view.MutationObserver(onChange);
  const [, ...ancestors] = lineage(element);
  for (const ancestor of ancestors) observer.observe(ancestor, { attributes: true });
  observer.observe(element, { attributeFilter: ["class", "style", "lang"] });
  const preference = view.matchMedia(DARK);
  preference.addEventListener("change", onChange);
  view.addEventListener("load", onChange);
  return () => {
    observer.disconnect();
    preference.removeEventListener("change", onChange);
    view.removeEventListener("load", onChange);
  };
}
