// The core refuses by throwing an error whose message is written for the user.

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The core's result, or its message if it refuses. */
export function orMessage<T extends object>(ask: () => T): T | string {
  try {
    return ask();
  } catch (error) {
    return messageOf(error);
  }
}
