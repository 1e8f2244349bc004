// Links, snippets and exported files.

export const share = {};
