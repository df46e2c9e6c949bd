// The model format and its checks.

export const MODEL = {};
