// The records that the kernels share with TypeScript, which imports this file too. A field's number is its place.

/** A strip of adjacent columns of L, as u32. */
export enum Strip {
  FirstColumn,
  Width,
  RowsBelow,
  /** The addresses of those rows' indices, and of the values. */
  Rows,
  Values,
  Fields,
}

/** A condensed equation, as u32. */
export enum Equation {
  Order,
  /** Both are even. */
  Poles,
  BaselinePoles,
  MostBorders,
  /** In bytes, of `Matrix` and `Derivative`. */
  Stride,
  /** The rest are addresses. First what the kernel reads: */
  Stiffness,
  Mass,
  Theta,
  Strength,
  Coupling,
  BaselineTheta,
  /** Then what it writes. */
  Weights,
  Slopes,
  Weighted,
  Matrix,
  Derivative,
  Open,
  Borders,
  Result,
  Fields,
}

/** How much an evaluation of the condensed equation gives. Each includes those before it. */
export enum Detail {
  Count,
  Inverse,
  Derivative,
}

/** What an evaluation leaves at `Equation.Result`, as f64. */
export enum Evaluation {
  /** ln|f| */
  Log,
  /** f′/f */
  Slope,
  /** How many poles border the matrix. */
  Borders,
  Fields,
}

/** |det| = factor·e^logarithm, as f64. */
export enum Determinant {
  Factor,
  Logarithm,
}
