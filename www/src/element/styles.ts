// Constructed style sheets need no permission from a Content-Security-Policy.

import { MONO_FONT } from "../panels/Shapes.js";
import { inkCss } from "../panels/screen.js";
import { paletteCss } from "../scene/palette.js";
import css from "./element.css";
import hostCss from "./host.css";

/** The colours and fonts, as declarations. */
const themeCss = `${paletteCss()}--mono:${MONO_FONT};`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet belongs to one document, and an element may be moved to another. */
export function adoptStyles(root: ShadowRoot, view: typeof window): void {
  const { ownerDocument } = root;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(`${css}${hostCss}${inkCss}.app{${themeCss}}`);
    sheets.set(ownerDocument, sheet);
  }
  root.adoptedStyleSheets = [sheet];
}

/** Styles a page around the element, in the element's colours. */
export function adoptPageStyles(pageCss: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`:root{${themeCss}}${pageCss}${inkCss}`);
  document.adoptedStyleSheets = [sheet];
}
