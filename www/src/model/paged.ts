// A list that lives in the core, and crosses only where it is read.

const PAGE = 16;

/** The item at a position, from 1. `fetch` is called once for each page that is touched. */
export function paged<T>(fetch: (first: number, count: number) => T[]): (position: number) => T | undefined {
  const pages = new Map<number, T[]>();
  return (position) => {
    if (!(position >= 1)) return undefined;
    const first = position - ((position - 1) % PAGE);
    const page = pages.get(first) ?? fetch(first, PAGE);
    pages.set(first, page);
    return page[position - first];
  };
}
