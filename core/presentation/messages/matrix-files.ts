// Matrix Market files and matrices in tables.

export const MATRIX_FILES = {};
