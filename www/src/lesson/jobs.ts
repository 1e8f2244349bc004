// The long computations of the lesson. Each yields its rows one by one.

import { lessonCore } from "./core.js";

export const ALPHABETS = [1, 2, 3, 4];
const ANY_ALPHABET = 2 ** 32 - 1;
/** A browser's clock is coarse, so a short run is repeated for at least this long. */
const TIMED_MILLISECONDS = 20;
/** Enough for the browser to have optimised the code, which it does only after a while. */
const ROUNDS = 15;

export interface CountRow {
  /** For each of ALPHABETS, and then for any. */
  tables: number[];
}

export interface RaceRow {
  worstDelay: number;
  bitsPerValue: number;
  /** Infinite if the job is not timed. */
  nanoseconds: number;
}

export type Job =
  | { kind: "count"; strong: boolean; longest: number }
  | { kind: "race"; engines: readonly string[]; family: string; length: number; timed: boolean };

function millisecondsFor(run: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  do {
    run();
    runs += 1;
  } while (performance.now() - start < TIMED_MILLISECONDS);
  return (performance.now() - start) / runs;
}

export function* rowsOf(job: Job): Generator<CountRow | RaceRow> {
  const core = lessonCore();
  if (job.kind === "count") {
    for (let length = 1; length <= job.longest; length += 1) {
      yield {
        tables: [...ALPHABETS, ANY_ALPHABET].map((letters) => core.count(job.strong, length, letters)),
      };
    }
    return;
  }
  for (const engine of job.engines) {
    const race = new core.Race(engine, job.family, job.length);
    const cost = race.cost();
    const rounds = { length: job.timed ? ROUNDS : 0 };
    const best = Math.min(...Array.from(rounds, () => millisecondsFor(() => race.run())));
    yield {
      worstDelay: cost.worstDelay,
      bitsPerValue: cost.bitsPerValue,
      nanoseconds: (best * 1e6) / job.length,
    };
    cost.free();
    race.free();
  }
}
