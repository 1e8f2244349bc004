// Measurements as a table, each with a bar against the largest of its column.

import type { JSX } from "preact";

interface Props {
  corner: string;
  columns: readonly { name: string; decimals: number }[];
  /** A row has no values until they are measured. */
  rows: readonly { name: string; values: readonly number[] | undefined }[];
  lang: string;
}

export function Bars({ corner, columns, rows, lang }: Props): JSX.Element {
  const cell = (value: number | undefined, column: number, decimals: number): JSX.Element => {
    const most = Math.max(1, ...rows.map(({ values }) => values?.[column] ?? 0));
    return (
      <td key={column}>
        {value?.toLocaleString(lang, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }) ??
          "…"}
        <span class="bar" style={{ width: `${(100 * (value ?? 0)) / most}%` }} />
      </td>
    );
  };
  return (
    <table class="bars">
      <thead>
        <tr>
          {[corner, ...columns.map(({ name }) => name)].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, values }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {columns.map(({ decimals }, column) => cell(values?.[column], column, decimals))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
