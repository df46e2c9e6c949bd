export const EQUATION_LIMITS = {
  equationLength: 10_000,
  /** Of brackets, signs and powers inside one another. */
  equationDepth: 100,
  equationPower: 5000,
  /** Of ten, in a typed number. */
  numberExponent: 1000,
  /** In the circle, with multiplicity. */
  roots: 5000,
  /** The most that a number is carried to, where terms cancel. */
  equationBits: 16_384,
  /** In steps of a formula in double precision: about half a minute. */
  work: 8e8,
  smallestRadius: 1e-100,
  largestRadius: 1e100,
} as const;
