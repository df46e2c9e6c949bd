// Equations and their roots.

export const ROOTS = {};
