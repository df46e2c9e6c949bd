// Sensitivities, targets, bands, maps and removal.

export const DESIGN = {};
