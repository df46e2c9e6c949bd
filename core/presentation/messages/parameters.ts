// What a study varies.

export const PARAMETERS = {};
