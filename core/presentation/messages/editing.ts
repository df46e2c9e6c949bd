// Edits, templates and sheets.

export const EDITING = {};
