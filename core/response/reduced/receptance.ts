// q = (m·s² + c·s + k + s·D·Dᵀ)⁻¹·loads·a at one complex s. With h the inverse of the diagonal part, Woodbury's identity
// gives q = h·(f − D·y), where (I/s + Dᵀ·h·D)·y = Dᵀ·h·f has a row for each dashpot.
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct } from '../../linalg/products';
import type { ModalEquations } from './basis';

export class Receptance {
  /** The last solution. */
  readonly re: Float64Array;
  readonly im: Float64Array;
  private readonly hRe: Float64Array;
  private readonly hIm: Float64Array;
  /** h·[D f], the real parts and then the imaginary; and Dᵀ times that. */
  private readonly weighted: Matrix;
  private readonly reduced: Matrix;

  constructor(
    arena: Arena,
    private readonly equations: ModalEquations,
  ) {
    const { rows: size, columns: d } = equations.dashpots;
    this.re = arena.doubles(size);
    this.im = arena.doubles(size);
    this.hRe = arena.doubles(size);
    this.hIm = arena.doubles(size);
    this.weighted = Matrix.zeros(arena, size, 2 * (d + 1));
    this.reduced = Matrix.zeros(arena, d, 2 * (d + 1));
  }

  /** Re s must be positive. `ground` holds the real and imaginary part of each component in turn. */
  solve(sRe: number, sIm: number, ground: Float64Array): void {
    const { massive, stiffness, rates, loads, dashpots } = this.equations;
    const { re, im, hRe, hIm } = this;
    const { data: load, columns: inputs, rows: size } = loads;
    const squareRe = sRe * sRe - sIm * sIm;
    const squareIm = 2 * sRe * sIm;
    for (let j = 0; j < size; j++) {
      const a = stiffness[j] + rates[j] * sRe + (j < massive ? squareRe : 0);
      const b = rates[j] * sIm + (j < massive ? squareIm : 0);
      const inverse = 1 / (a * a + b * b);
      let fRe = 0;
      let fIm = 0;
      for (let c = 0; c < inputs; c++) {
        fRe += load[j + c * size] * ground[2 * c];
        fIm += load[j + c * size] * ground[2 * c + 1];
      }
      const x = (hRe[j] = a * inverse);
      const y = (hIm[j] = -b * inverse);
      re[j] = x * fRe - y * fIm;
      im[j] = x * fIm + y * fRe;
    }
    if (dashpots.columns > 0) this.couple(sRe, sIm);
  }

  private couple(sRe: number, sIm: number): void {
    const { re, im, hRe, hIm, weighted, reduced } = this;
    const { dashpots } = this.equations;
    const { rows: size, columns: d, data: columns } = dashpots;
    const w = weighted.data;
    const g = reduced.data;
    const half = (d + 1) * size;
    for (let k = 0, at = 0; k < d; k++) {
      for (let j = 0; j < size; j++, at++) {
        w[at] = hRe[j] * columns[at];
        w[half + at] = hIm[j] * columns[at];
      }
    }
    w.set(re, d * size);
    w.set(im, half + d * size);
    g.fill(0);
    addInnerProduct(reduced, dashpots, weighted);
    const imaginary = (d + 1) * d;
    const modulus = sRe * sRe + sIm * sIm;
    for (let k = 0; k < d; k++) {
      g[k * (d + 1)] += sRe / modulus;
      g[imaginary + k * (d + 1)] -= sIm / modulus;
    }
    eliminate(g, d);
    for (let k = 0, at = 0; k < d; k++) {
      const yRe = g[d * d + k];
      const yIm = g[imaginary + d * d + k];
      for (let j = 0; j < size; j++, at++) {
        re[j] -= w[at] * yRe - w[half + at] * yIm;
        im[j] -= w[at] * yIm + w[half + at] * yRe;
      }
    }
  }
}

/**
 * Gauss–Jordan on the complex d × (d + 1) system [A b], which leaves the solution in b. A passive structure makes the
 * real part of s·A positive definite, so no pivoting is needed.
 */
function eliminate(g: Float64Array, d: number): void {
  const imaginary = (d + 1) * d;
  for (let k = 0; k < d; k++) {
    const pivot = k * d;
    const a = g[pivot + k];
    const b = g[imaginary + pivot + k];
    const inverse = 1 / (a * a + b * b);
    for (let column = pivot + d; column < imaginary; column += d) {
      const x = (g[column + k] * a + g[imaginary + column + k] * b) * inverse;
      const y = (g[imaginary + column + k] * a - g[column + k] * b) * inverse;
      for (let i = 0; i < d; i++) {
        g[column + i] -= g[pivot + i] * x - g[imaginary + pivot + i] * y;
        g[imaginary + column + i] -= g[pivot + i] * y + g[imaginary + pivot + i] * x;
      }
      g[column + k] = x;
      g[imaginary + column + k] = y;
    }
  }
}
