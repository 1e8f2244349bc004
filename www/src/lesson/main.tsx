// The entry point of dist/lesson.html.

import { render } from "preact";
import { defineElement, wasmObstacle } from "../element/element.js";
import { adoptPageStyles } from "../element/styles.js";
import { Lesson } from "./Lesson.js";
import css from "./lesson.css";
import { proseFor } from "./prose/index.js";

/** A link may name the language after "?", or after "#" as the page's links do. */
function language(): string {
  const named = [location.search, location.hash].map((part) =>
    new URLSearchParams(part.slice(1)).get("lang"),
  );
  return named.find(Boolean) ?? navigator.language;
}

const prose = proseFor(language());
document.documentElement.lang = prose.lang;
document.title = prose.title;
adoptPageStyles(css);
defineElement();
const main = document.querySelector("main");
if (main) render(<Lesson prose={prose} isLive={wasmObstacle() === null} />, main);
