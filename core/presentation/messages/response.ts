// Time histories and spectra.

export const RESPONSE = {};
