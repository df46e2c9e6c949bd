// Damping, damped modes and dampers.

export const DAMPING = {};
