// How the text was read.

export const reading = {};
