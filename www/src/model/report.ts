// Reports whose long fields are built only when somebody reads them.

import type { Report } from "../core.js";

const LONG_FIELDS: readonly string[] = ["values", "witness", "expected", "complete"];

/**
 * A plain object with the fields of `brief`. Those in `known` hold their values from the start, and
 * each other one takes its own from `build` when it is first read.
 */
export function lazyReport(brief: Report, known: Partial<Report>, build: () => Report): Report {
  let whole: Report | undefined;
  const report = { ...brief, ...known };
  for (const name of Object.keys(report) as (keyof Report)[]) {
    if (name in known) continue;
    const settle = (value: unknown): unknown => {
      Reflect.defineProperty(report, name, { value, writable: true });
      return value;
    };
    const get = (): unknown => {
      whole ??= build();
      return settle(whole[name]);
    };
    Object.defineProperty(report, name, { get, set: settle });
  }
  return report;
}

/** The fields that a brief report already has right. */
export function shortFields(brief: Report): Partial<Report> {
  return Object.fromEntries(Object.entries(brief).filter(([name]) => !LONG_FIELDS.includes(name)));
}
