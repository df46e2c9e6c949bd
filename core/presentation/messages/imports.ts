// Tables, drawings and Frame3DD files.

export const IMPORTS = {};
