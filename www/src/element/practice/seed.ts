// Seeds are any text, but most are numbers.

/** A number if the seed is written as one. */
export function seedValue(seed: string): number | string {
  return /^(0|[1-9]\d{0,14})$/.test(seed) ? Number(seed) : seed;
}

export function seedAfter(seed: string): string {
  const value = seedValue(seed);
  return typeof value === "number" ? `${value + 1}` : `${seed}+`;
}
