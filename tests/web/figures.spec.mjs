// The measures behind exported figures, which have no font or screen to ask.

import { expect, test } from "@playwright/test";
import { pixelsOf } from "../../www/src/export/png.ts";
import { obstacleOf } from "../../www/src/page/link.ts";
import { textWidth } from "../../www/src/scene/shapes.ts";
import { wrap } from "../../www/src/scene/wrap.ts";

test("a Chinese character is an em wide, and a combining accent has no width", () => {
  expect(textWidth("模式，串", 10)).toBe(40);
  expect(textWidth("𠀀", 10)).toBe(10);
  expect(textWidth("e\u0301")).toBeCloseTo(textWidth("e"));
  expect(textWidth("😀", 10)).toBeGreaterThan(10);
});

test("lines break at spaces and between Chinese characters, and strand no punctuation", () => {
  expect(wrap("the father of i", 60, 10)).toEqual(["the father", "of i"]);
  expect(wrap("unbreakable word", 20, 10)).toEqual(["unbreakable", "word"]);
  expect(wrap("最长前缀，也是（真）后缀", 40, 10)).toEqual(["最长前", "缀，也是", "（真）后", "缀"]);
});

test("a PNG never passes the canvas that iOS allows", () => {
  expect(pixelsOf({ width: 500, height: 300 }, "page")).toEqual([1000, 600]);
  expect(pixelsOf({ width: 2000, height: 8000 }, "page")).toEqual([1024, 4096]);
  expect(pixelsOf({ width: 800, height: 450 }, "slide")).toEqual([1920, 1080]);
  expect(pixelsOf({ width: 16_000, height: 9000 }, "slide")).toEqual([3840, 2160]);
});

test("only a short link on a public server is handed out without a word", () => {
  const kinds = [
    "https://example.org/kmp/#v=1",
    `https://example.org/#${"0,".repeat(2000)}`,
    "http://127.0.0.1:8000/#v=1",
    "blob:https://example.org/1#v=1",
  ].map((link) => obstacleOf(link)?.kind);
  expect(kinds).toEqual([undefined, "long", "local", "noAddress"]);
});
