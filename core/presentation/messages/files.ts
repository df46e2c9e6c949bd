// Model, drawing and matrix files.

export const FILES = {};
