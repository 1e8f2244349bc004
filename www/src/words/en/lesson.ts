// The lesson's figures.

export const lesson = {};
