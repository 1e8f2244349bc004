// Times each engine as wasm and as native code, on the same tables, taking turns.

import { execFileSync } from "node:child_process";
import { initSync, Race } from "../www/generated/lesson/bindings.js";
import { unpack } from "../www/generated/lesson/packed.js";

const SIZE = 1_000_000;
const PASSES = 6;
const BUDGET_MILLISECONDS = 100;
const geometricMean = (ratios) => ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);

function nativeTimes() {
  const flags = ["--json", "--passes", "1", "--size", `${SIZE}`];
  const output = execFileSync("cargo", [
    "bench",
    "--quiet",
    "--locked",
    "--bench",
    "engines",
    "--",
    ...flags,
  ]);
  return `${output}`.trim().split("\n").map(JSON.parse);
}

/** The best of as many runs as the budget allows, in nanoseconds a value. */
function wasmTime(engine, family) {
  const race = new Race(engine, family, SIZE);
  const end = performance.now() + BUDGET_MILLISECONDS;
  let best = Infinity;
  do {
    const start = performance.now();
    race.run();
    best = Math.min(best, performance.now() - start);
  } while (performance.now() < end);
  race.free();
  return (best * 1e6) / SIZE;
}

initSync({ module: unpack() });
/** By engine, then by family. */
const best = {};
for (let pass = 0; pass < PASSES; pass += 1) {
  for (const { engine, family, nanos_per_value: native } of nativeTimes()) {
    best[engine] ??= {};
    const before = best[engine][family] ?? { native: Infinity, wasm: Infinity };
    best[engine][family] = {
      native: Math.min(before.native, native),
      wasm: Math.min(before.wasm, wasmTime(engine, family)),
    };
  }
}

const families = Object.keys(Object.values(best)[0]);
console.log(`\nNode ${process.versions.node}; the time of wasm against native code\n`);
console.log(`| engine | ${families.join(" | ")} | geometric mean |`);
console.log(`|---|${"--:|".repeat(families.length + 1)}`);
for (const [engine, times] of Object.entries(best)) {
  const ratios = Object.values(times).map(({ native, wasm }) => wasm / native);
  const cells = [...ratios, geometricMean(ratios)].map((ratio) => `${ratio.toFixed(2)}×`);
  console.log(`| ${engine} | ${cells.join(" | ")} |`);
}
