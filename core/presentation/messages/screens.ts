// What the screens refuse.

export const SCREENS = {};
