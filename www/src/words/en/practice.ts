// The exercises.

export const practice = {};
