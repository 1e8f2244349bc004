import { readFileSync } from "node:fs";
import { renderSvg, renderTikz } from "../../dist/api.js";
import {
  button,
  expect,
  field,
  fileUrl,
  open,
  PAGE,
  reportOf,
  sentence,
  test,
  verdict,
} from "../support/page.mjs";

const WORDS = ['<b>&"', "\\x{%_$", "</script><!--"];

async function save(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, `Save ${name}`).click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function copy(page, name) {
  await button(page, `Copy ${name}`).click();
  const shown = page.getByRole("textbox", { name: "Copied text" });
  await expect(shown).toHaveValue(
    { link: /^file:/, "element snippet": /^<script/, "iframe snippet": /^<iframe/ }[name],
  );
  return shown.inputValue();
}

// Links of this format are in people's notes. Add to the fixture, and never change a link in it.
for (const { link, values, shows, panels } of JSON.parse(
  readFileSync("tests/fixtures/links-v1.json", "utf8"),
)) {
  test(`format 1 opens: ${link}`, async ({ page }) => {
    await page.goto(PAGE + link);
    for (const text of shows) await expect(page.locator(".app")).toContainText(text);
    if (values !== undefined) await expect(field(page)).toHaveValue(values);
    if (panels) await expect(page.locator("[data-panel]")).toHaveCount(panels);
    await expect(page.locator("#notice")).toBeEmpty();
  });
}

test("the link follows typing, holds the convention found, adds no history, and survives a reload", async ({
  page,
}) => {
  await open(page);
  const entries = await page.evaluate(() => history.length);
  await field(page).fill("");
  await page.keyboard.type("-1,0,1");
  await button(page, "Previous step").click();
  await expect(page).toHaveURL(`${PAGE}#v=1&values=-1,0,1&convention=pi-minus-one&step=3.6`);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(field(page)).toHaveValue("-1,0,1");
  await expect(sentence(page)).toContainText("Position 3, step 6");
});

test("a damaged link gives a message", async ({ page }) => {
  for (const [link, message] of [
    ["#values=0,1", "does not say its format"],
    ["#v=9&values=0", "format “9”"],
    ["#v=1&values=0+1&word=%F0%9", "a % code in it is broken"],
    ["#v=1&values=0+1&conven", "“conven”, which is no setting"],
  ]) {
    await page.goto(PAGE + link);
    await expect(page.locator("#notice")).toContainText(message);
  }
  await page.goto(`${PAGE}#v=1&values=0+1&convention=stro`);
  await expect(page.getByRole("alert")).toContainText("not “stro”");
  await expect(field(page)).toHaveValue("0 1");
});

for (const word of WORDS) {
  test(`the link, the snippets and the saved page show the same picture for ${word}`, async ({
    page,
    host,
  }) => {
    await open(page, { word, values: "0 0\n0", step: "2.3" });
    const [report, said] = [await reportOf(page), await sentence(page).textContent()];
    await button(page, "Share").click();
    await page.getByRole("checkbox", { name: "Forest T′" }).uncheck();
    const [link, element, iframe] = [
      await copy(page, "link"),
      await copy(page, "element snippet"),
      await copy(page, "iframe snippet"),
    ];
    const file = await save(page, "HTML file");

    const expectSame = async (scope) => {
      await expect(sentence(scope)).toHaveText(said);
      expect(await reportOf(scope)).toEqual(report);
      await expect(verdict(scope)).toContainText(word);
      await expect(scope.locator("[data-panel]")).toHaveCount(5);
    };
    await page.goto(fileUrl(file));
    await expectSame(page);
    await page.goto(link);
    await expectSame(page);
    await host(element, "");
    await expectSame(page);
    await host(iframe, "");
    await expectSame(page.frameLocator("iframe"));
  });

  test(`figures and tables are saved, with ${word} as text`, async ({ page }) => {
    await open(page, { word, step: "3.1" });
    await button(page, "Share").click();
    await page.getByRole("combobox", { name: "Only one panel" }).selectOption("table");
    const read = async (name) => readFileSync(await save(page, name), "utf8");
    const options = { word, step: "3.1", panels: "table" };

    const svg = await read("SVG");
    expect(svg).toBe(renderSvg("", options));
    expect(svg).not.toMatch(/var\(|foreignObject|<style|class=/);
    const parsed = await page.evaluate((text) => {
      const drawing = new DOMParser().parseFromString(text, "image/svg+xml");
      const letters = [...drawing.querySelectorAll("[data-word] > text:last-child")].map(
        (node) => node.textContent,
      );
      return { word: letters.join(""), width: drawing.documentElement.getAttribute("width") };
    }, svg);
    expect(parsed.word).toBe(word);
    await page.getByRole("radio", { name: "Page" }).check();
    expect(readFileSync(await save(page, "PNG")).readUInt32BE(16)).toBe(2 * parsed.width);
    expect(await read("TikZ")).toBe(renderTikz("", options));
    expect(await read("LaTeX")).toContain("\\begin{tabular}");
    const cells = (await read("Markdown"))
      .split("\n")[2]
      .split("|")
      .slice(2, -1)
      .join("")
      .replaceAll(" ", "");
    expect(cells).not.toMatch(/[<>\\_$]/);
    expect(cells.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(word);
  });
}

test("the figure of every example, with all its panels, is well-formed and saves as PNG", async ({
  page,
}) => {
  await open(page);
  const menu = page.getByRole("combobox", { name: "Examples" });
  for (const name of await menu.locator("optgroup option").allTextContents()) {
    await menu.selectOption(name);
    await button(page, "Share").click();
    // The PNG is drawn from the SVG, so the browser has parsed that too.
    await button(page, "Save PNG").click();
    await expect(page.getByRole("dialog").locator("[aria-live]")).toHaveText(/^Look for kmp-\w+.png/);
    await button(page, "Close").click();
  }
});
