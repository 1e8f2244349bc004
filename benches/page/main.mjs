// Times the page in a real browser: node benches/page/main.mjs [TABLE...], such as pi,ruler

import { check, table } from "../../dist/api.js";
import { fibonacci, ruler } from "../../tests/support/oracle.mjs";
import { browser, median, PAGE, page, paste, printTable, start } from "./browser.mjs";
import { inBareTextArea, onPage, typingTask } from "./typing.mjs";

const LONGEST = 100_000;
const REPEATS = 3;
const families = { constant: (n) => "a".repeat(n), zeros: (n) => "a".padEnd(n, "b"), fibonacci, ruler };
const wanted = process.argv.slice(2);
const tables = ["pi", "strong"]
  .flatMap((convention) => Object.keys(families).map((family) => [convention, family]))
  .filter((name) => wanted.length === 0 || wanted.includes(`${name}`))
  .map(([convention, family]) => ({
    name: `${convention}, ${family}`,
    convention,
    values: table(families[family](LONGEST + 1), { convention }).slice(0, LONGEST),
  }));

async function repeated(measure) {
  const times = [];
  while (times.length < REPEATS) times.push(await measure());
  return median(times);
}

/** From asking for the page to the frame in which its opening example is drawn. */
async function firstPicture() {
  await page.goto("about:blank");
  await page.goto(PAGE.href);
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))),
  );
}

async function typing({ name, convention, values }) {
  const [short, medium, long] = [30, 1000, 99_000].map((length) => typingTask(values, length));
  const times = [];
  for (const task of [short, medium, long]) times.push(await onPage(task, convention));
  const [atShort, atMedium, atLong] = times;
  const bare = await inBareTextArea(long);
  const ratios = [atShort / atMedium, atLong / (atMedium + bare)];
  return [
    name,
    ...[...times, bare].map((time) => time.toFixed(1)),
    ...ratios.map((ratio) => ratio.toFixed(2)),
  ];
}

async function pasting({ name, convention, values }) {
  const time = (text) =>
    repeated(async () => {
      await start(convention);
      return paste(text);
    });
  // The space ends the last number, which could otherwise still grow into an allowed one.
  const endingIn = (last) => `${values.with(-1, last).join(" ")} `;
  const hasProof = (last) => check(endingIn(last), { convention })[0].rejection?.proof;
  const valid = await time(endingIn(values.at(-1)));
  // A short border joins few letters, and a long one nearly all.
  const short = await time(endingIn([1, 2, 3, 4].find(hasProof)));
  const long = await time(endingIn([90_000, 90_001].find(hasProof)));
  const times = [valid, short, long].map((ms) => ms.toFixed(0));
  return [name, ...times, (Math.max(short, long) / valid).toFixed(2)];
}

async function rows(measure) {
  const found = [];
  for (const each of tables) found.push(await measure(each));
  return found;
}

console.log(`Chromium ${browser.version()}; times in ms\n`);
console.log(`First picture: ${(await repeated(firstPicture)).toFixed(0)}\n`);
printTable(
  ["a key at", "30", "1,000", "99,000", "bare field", "30 ÷ 1,000", "99,000 ÷ (1,000 + bare)"],
  await rows(typing),
);
printTable(
  ["100,000 values", "paste", "last rejected, short", "last rejected, long", "slower rejection ÷ paste"],
  await rows(pasting),
);
await browser.close();
