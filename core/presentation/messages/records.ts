// Record and spectrum files.

export const RECORDS = {};
