// The `why` panel and blanks, as a reader meets them.

import { renderSvg } from "../../dist/api.js";
import {
  button,
  drawn,
  drawnNumbers,
  expect,
  field,
  open,
  reportOf,
  test,
  verdict,
  violations,
} from "../support/page.mjs";

const why = (page) => page.locator("[data-panel=why]");
const said = (page) => why(page).getByRole("img").last().getAttribute("aria-label");
const REJECTED = { view: "check", convention: "strong", values: "0 -1 0 -1 3 0 -1 0 1" };

test("a proof is drawn over the forced word, and the verdict does not repeat it", async ({ page }) => {
  await open(page, REJECTED);
  const { message, proof } = (await reportOf(page)).rejection;
  expect(await said(page)).toContain(message);
  expect((await drawn(page, "table", "letter")).join("")).toBe("ababacdab?");
  expect(await drawnNumbers(page, "why", "shift")).toEqual(proof.map(({ entry, length }) => entry - length));
  await expect(verdict(page)).not.toContainText(message);
  expect(await violations(page)).toEqual([]);

  await open(page, { ...REJECTED, panels: "table" });
  await expect(verdict(page)).toContainText(message);
});

test("the table marks the earlier value that a proof rests on", async ({ page }) => {
  await open(page, REJECTED);
  const fillAt = (position) =>
    page.locator(`[data-panel=table] [data-column="${position}"] rect`).evaluateAll((boxes) => {
      return getComputedStyle(boxes.find((box) => box.getAttribute("height") === "34")).fill;
    });
  // Positions 1, 3, 6 and 8 all hold a 0, and the proof cites the last.
  expect(await fillAt(6)).toBe(await fillAt(1));
  expect(await fillAt(8)).not.toBe(await fillAt(1));
  await expect(page.locator("[data-panel=table]")).toContainText("the proof uses this");
});

test("the tree and the borders name candidates by the reader's values", async ({ page }) => {
  await open(page, { view: "check", convention: "next-one-based", values: "0 1 1 2 2 3 4 2 " });
  await expect(page.locator("[data-panel=tree]")).toContainText("your value is its number + 1");
  await button(page, "Previous step").click();
  await expect(page.locator("[data-panel=borders]")).toContainText("“a” would give 5");
});

test("pointing at a forced letter, or focusing it, names the value that forced it", async ({ page }) => {
  await open(page, REJECTED);
  await expect(why(page)).not.toContainText("Letter 4 equals");
  await why(page).locator('[data-column="4"]').hover();
  await expect(why(page)).toContainText("Letter 4 equals letter 2, as the 3 at position 5");
  await page.mouse.move(0, 0);
  await page.locator('[data-panel=table] [data-column="8"] > [role=button]').focus();
  await expect(why(page)).toContainText("Letter 8 equals letter 1, as the −1 at position 7");
});

test("on a phone both ends of a far proof are in view, and a tap keeps it there", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const values = [0, ...Array.from({ length: 499 }, (_, index) => index), 2].join(" ");
  await open(page, { view: "check", values });
  for (const position of [2, 500]) {
    const { x, width } = await why(page).locator(`[data-column="${position}"]`).boundingBox();
    expect(x >= 0 && x + width <= 360).toBe(true);
  }
  await expect(why(page)).toContainText("…");
  await why(page).locator('[data-column="500"]').click();
  await expect(why(page)).toContainText("Letter 500 equals letter 498");
});

test("while stepping it shows a value's claim, and its verdict only at the end", async ({ page }) => {
  const settings = { values: "0 0 1 2 2", panels: "table why" };
  await open(page, { ...settings, step: "4" });
  expect(await said(page)).toContain("position 4 says that letters 3–4 (a suffix) repeat letters 1–2");
  await open(page, { ...settings, step: "5.1" });
  expect(await said(page)).toMatch(/^The 2 at position 5 claims [^.]*\.$/);
  await expect(why(page)).not.toContainText("clash");
});

test("an exported proof has all its letters, and no hint for the pointer", () => {
  const svg = renderSvg(REJECTED.values, { convention: "strong", panels: "why" });
  const texts = [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
  expect(texts.slice(-20).join("")).toBe("1a2b3a4b5a6c7d8a9b10?");
  expect(svg).not.toContain("point at");
});

test("a blank's buttons fill that blank and leave the others", async ({ page }) => {
  await open(page, { view: "check", values: "0 ? ? 1" });
  await button(page.getByRole("group", { name: "May come next" }), "2").click();
  await expect(field(page)).toHaveValue("0 ? ? 1 2");
  await button(page.getByRole("group", { name: "? at position 2" }), "1").click();
  await expect(field(page)).toHaveValue("0 1 ? 1 2");
  await expect(page.getByRole("group", { name: "? at position 3" }).getByRole("button")).toHaveText(["0"]);
});
