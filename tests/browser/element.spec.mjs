import { readFileSync } from "node:fs";
import { button, drawnNumbers, expect, field, reportOf, sentence, test, verdict } from "../support/page.mjs";

const set = (page, attributes) =>
  page.locator("kmp-validator").evaluate((element, changes) => {
    for (const [name, value] of Object.entries(changes)) element.setAttribute(name, value);
    return element.report;
  }, attributes);

test("every attribute is live, and the report follows at once", async ({ page, host }) => {
  await host('<kmp-validator values="0 0 1 0"></kmp-validator>');
  expect((await set(page, { "max-letters": "2" })).rejection.reason).toBe("too-many-letters");
  expect((await set(page, { "max-letters": "", word: "abab", convention: "pi" })).expected).toEqual([
    0, 0, 1, 2,
  ]);
  expect(await set(page, { word: "", values: "0 1 0", convention: "g" })).toMatchObject({
    valid: true,
    convention: "nextval",
  });
  await set(page, { panels: "tree code", step: "2.99", "index-base": "0", readonly: "", theme: "dark" });
  expect(
    await page
      .locator("[data-panel]")
      .evaluateAll((nodes) => nodes.map(({ dataset }) => dataset.panel).sort()),
  ).toEqual(["code", "tree"]);
  await expect(sentence(page)).toContainText("Position 1, step 5 of 5");
  await expect(field(page)).not.toBeEditable();
  await expect(page.locator(".app")).toHaveCSS("background-color", "rgb(18, 21, 26)");
  await set(page, { panels: "trees" });
  await expect(page.getByRole("alert")).toContainText("panels must be some of");
});

test("kmp-change reports a change of the input, and not of the step", async ({ page, host }) => {
  await host('<kmp-validator values="0"></kmp-validator>');
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener("kmp-change", ({ detail }) => window.heard.push(detail.values));
  });
  await button(page, "1").click();
  await button(page, "Previous step").click();
  await set(page, { values: "-1 0 0 1 1" });
  expect(await page.evaluate(() => window.heard)).toEqual([
    [0, 1],
    [-1, 0, 0, 1, 1],
  ]);
  expect((await reportOf(page)).convention).toBe("next");
});

test("thirty elements share one instance and stay independent, with the script included twice", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    window.instances = 0;
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, parameters) {
        window.instances += 1;
        return new Instance(...parameters);
      },
    });
  });
  const script = '<script src="kmp-validator.js"></script>';
  await host('<kmp-validator values="0 1" panels="table tree"></kmp-validator>'.repeat(30) + script, script);
  const elements = page.locator("kmp-validator");
  await field(elements.nth(7)).fill("0 1 1");
  const valid = await elements.evaluateAll((all) => all.map(({ report }) => report.valid));
  expect(valid).toEqual(Array.from({ length: 30 }, (_, index) => index !== 7));
  expect(await page.evaluate(() => window.instances)).toBe(1);
});

test("every subset of panels fits a 600 px column", async ({ page, host }) => {
  await host(
    '<kmp-validator style="width:600px" convention="strong" values="0 -1 1 0 -1 1 1"></kmp-validator>',
  );
  const faults = await page.locator("kmp-validator").evaluate(async (element) => {
    const names = ["table", "slopes", "borders", "bits", "tree", "forest", "code"];
    const found = [];
    for (let subset = 1; subset < 2 ** names.length; subset += 1) {
      const asked = names.filter((_, index) => subset & (1 << index));
      element.setAttribute("panels", asked.join(" "));
      await new Promise((resolve) => setTimeout(resolve));
      const boxes = [...element.shadowRoot.querySelectorAll("[data-panel]")].map((panel) =>
        panel.getBoundingClientRect(),
      );
      const fills = ({ width, right, height }) =>
        width > 560 && right <= element.getBoundingClientRect().right && height > 60;
      const apart = (box, index) =>
        boxes.slice(index + 1).every((other) => other.top >= box.bottom - 1 || other.bottom <= box.top + 1);
      if (boxes.length !== asked.length || !boxes.every(fills) || !boxes.every(apart)) found.push(asked);
    }
    return found;
  });
  expect(faults).toEqual([]);
});

test("the host's styles stay out, and its variables theme it", async ({ page, host }) => {
  const element = '<kmp-validator style="width:700px" values="0 1 1"></kmp-validator>';
  const shot = () => page.locator(".app").screenshot({ animations: "disabled" });
  await host(element);
  const plain = await shot();
  await host(
    `<style>html{font-size:40px}*{color:red!important;font:italic 30px/3 serif;letter-spacing:4px;text-align:right;text-transform:uppercase;--text:red}svg,p,button{display:none}</style>${element}`,
  );
  expect((await shot()).equals(plain)).toBe(true);
  await host(`<style>body{--kmp-background:rgb(1,2,3);--kmp-font:serif}</style>${element}`);
  await expect(page.locator(".app")).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(verdict(page)).toHaveCSS("font-family", "serif");
});

test("it leaves the host its focus, wheel, keys and address", async ({ page, host }) => {
  await host(
    '<kmp-validator values="0 1 0 1" panels="tree"></kmp-validator><div style="height:3000px"></div>',
  );
  const address = page.url();
  expect(await page.evaluate(() => document.activeElement === document.body)).toBe(true);
  await page.keyboard.press("ArrowLeft");
  await expect(sentence(page)).toContainText("Position 4, step 7");
  await page.locator(".viewport").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
  await field(page).fill("0 0");
  expect(page.url()).toBe(address);
});

test("it survives being hidden, moved and removed", async ({ page, host }) => {
  await host(
    '<div id="a" hidden><kmp-validator values="0 1"></kmp-validator></div><div id="b" style="width:420px"></div>',
  );
  await page.evaluate(() => document.querySelector("#b").append(document.querySelector("kmp-validator")));
  await expect(page.locator("[data-panel=table] > svg")).toHaveAttribute("width", /^39\d$/);
  await field(page).fill("0 1 0");
  await button(page, "Play").click();
  await page.evaluate(async () => {
    const element = document.querySelector("kmp-validator");
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    element.removeAttribute("step");
    document.body.append(element);
  });
  await expect(button(page, "Play")).toBeVisible();
  expect(await drawnNumbers(page, "tree", "father")).toEqual([0, 1, 2]);
});

test("the documented Content-Security-Policy is enough, and without it the element says why", async ({
  page,
  host,
}) => {
  const policy = /^Content-Security-Policy: (.*)$/m
    .exec(readFileSync("docs/embedding.md", "utf8"))[1]
    .replace("'self'", "file:");
  const under = (content) =>
    host(
      '<kmp-validator values="0 1"></kmp-validator>',
      `<meta http-equiv="Content-Security-Policy" content="${content}"><script src="kmp-validator.js"></script>`,
    );
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  await under(policy);
  await expect(verdict(page)).toContainText("Valid");
  await expect(verdict(page)).toHaveCSS("font-size", "13.5px");
  expect(complaints).toEqual([]);
  await under(policy.replace("'wasm-unsafe-eval'", ""));
  await expect(verdict(page)).toContainText("needs WebAssembly");
  expect(await reportOf(page)).toBeNull();
});
