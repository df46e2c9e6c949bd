// An analysis's settings.

export const STUDIES = {};
