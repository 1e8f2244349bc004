// The tables under the pattern in a search, each entry under the letter of its number.

import type { Method, SearchFrame, TableEntry } from "../../core.js";
import type { SearchShot } from "../../model/course.js";
import { methodName } from "../../narrate/search.js";
import { signed } from "../../words/format.js";
import { type CellState, valueCell } from "../cell.js";
import { type Drawn, group } from "../shapes.js";
import type { Strip } from "../strip.js";
import { ROW } from "./board.js";

export type TableRow = { method: Method; entries: TableEntry[] };

const written = ({ value }: TableEntry): string => (value === undefined ? "?" : signed(value));

/** The table in use, and with `compares` the other of its pair. The plain one comes first. */
export function tablesOf({ course }: SearchShot, frame: SearchFrame, compares: boolean): TableRow[] {
  const { method } = course.outline;
  const used = { method, entries: frame.table };
  if (!compares || method === "own") return [used];
  return method === "plain"
    ? [used, { method: "strong", entries: frame.paired }]
    : [{ method: "plain", entries: frame.paired }, used];
}

export function describeTable(shot: SearchShot, { method, entries }: TableRow): string {
  return shot.words.views.row({ row: methodName(shot, method), cells: entries.map(written) });
}

export function tableRows(
  shot: SearchShot,
  strip: Strip,
  frame: SearchFrame,
  tables: TableRow[],
  top: number,
): Drawn[] {
  const shift = frame.placings[0]?.shift ?? 0;
  const decides = ({ entry }: TableEntry): boolean => entry === frame.deciding?.entry;
  return tables.flatMap(({ method, entries }, row) => {
    const y = top + row * ROW;
    const isUsed = method === shot.course.outline.method;
    const state = (entry: TableEntry): CellState => {
      if (entry.value !== entry.right) return entry.value === undefined ? "pending" : "wrong";
      return decides(entry) ? "current" : "plain";
    };
    // Books leave out the entry that only a whole match needs, so it appears when that does.
    const cells = entries
      .filter((entry) => decides(entry) || !entry.implied || entry.entry <= shot.course.word.length)
      .map((entry) => {
        const value = written(entry);
        const data = isUsed
          ? { entry: entry.entry, value, deciding: decides(entry) ? entry.entry : undefined }
          : { paired: value };
        const place = { y: 0, width: strip.cell, height: ROW - 2 };
        const shapes = valueCell(place, value, isUsed ? state(entry) : "later");
        return group(`${method} ${entry.entry}`, strip.x(shift + entry.entry), y, shapes, {
          moves: true,
          data,
        });
      });
    return [strip.rowName(y, methodName(shot, method)), ...cells];
  });
}
