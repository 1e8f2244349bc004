// The build and search views.

export const views = {};
