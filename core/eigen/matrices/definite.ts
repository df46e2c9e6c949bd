// A symmetric pencil A·x = λ·B·x of which some combination is positive definite. Its eigenvalues are real, and can be
// counted by Sylvester's law.
import { Arena } from '../../kernels/memory';
import { inertia, type Combination } from '../../linalg/multifrontal';
import { diagonalOf, type SparseMatrix } from '../../linalg/sparse';
import { SparseFactor } from '../../linalg/sparse-factor';
import { analysePattern, type SymbolicFactor } from '../../linalg/symbolic';
import { combination, isDiagonal, type Polynomial } from './polynomial';
import { ODD } from './spectrum';

/** A pivot this small beside its diagonal is rounding. */
const NULL_PIVOT = 1e-13;
/** Where both matrices are singular they may share a null vector, and one of many trials could miss that by rounding. */
const SHARED_NULL_PIVOT = 1e-10;
/** Tried in turn. A stiffness that is only semidefinite needs a small negative one. */
const ANCHORS = [
  0,
  -Infinity,
  ...[-4, 0, -2, 2, -1, 1, -6, 4, -8, 8].flatMap((power) => [-ODD * 10 ** power, ODD * 10 ** power]),
];

export class DefinitePencil {
  private factored?: SparseFactor;

  private constructor(
    private readonly arena: Arena,
    readonly a: SparseMatrix,
    readonly b: SparseMatrix,
    /** A − anchor·B is positive definite; B is where this is −∞. */
    readonly anchor: number,
    private readonly ordering: () => SymbolicFactor,
  ) {}

  /** Both matrices change sign if that makes the combination positive. */
  static of(arena: Arena, p: Polynomial, ordering = lazyOrdering(arena, p)): DefinitePencil | undefined {
    const withSign = (sign: number): SparseMatrix[] =>
      p.map((matrix, k) => (sign * (1 - 2 * k) > 0 ? matrix : combination(arena, [matrix], [-1])));
    const diagonalA = diagonalOf(p[0]);
    const diagonalB = diagonalOf(p[1]);
    const pencils = new Map<number, SparseMatrix[]>();
    // A diagonal B shows whether it is definite for nothing.
    for (const anchor of isDiagonal(p[1]) ? [-Infinity, ...ANCHORS] : ANCHORS) {
      const diagonal = diagonalB.map((value, i) => (anchor === -Infinity ? -value : diagonalA[i] + anchor * value));
      const sign = Math.sign(diagonal[0]);
      if (!diagonal.every((value) => sign * value > 0)) continue;
      const [a, b] = pencils.get(sign) ?? withSign(sign);
      pencils.set(sign, [a, b]);
      const pencil = new DefinitePencil(new Arena(arena), a, b, anchor, ordering);
      if (pencil.isDefinite) return pencil;
      pencil.arena.release();
    }
    return undefined;
  }

  get symbolic(): SymbolicFactor {
    return this.ordering();
  }

  /** A − shift·B, or B for an infinite shift, ready to factorise. */
  at(shift: number, floor = NULL_PIVOT): Combination {
    const a = diagonalOf(this.a);
    const b = diagonalOf(this.b);
    if (!Number.isFinite(shift)) return { a: this.b, scale: b.map((value) => Math.abs(value) || 1), floor };
    const scale = a.map((value, i) => Math.abs(value) + Math.abs(shift * b[i]) || 1);
    return { a: this.a, s: -shift, b: this.b, scale, floor };
  }

  /** How many eigenvalues lie between the anchor and λ, negative where λ is below it; NaN where a pivot vanishes. */
  position(value: number): number {
    const { negatives, raised } = inertia(this.symbolic, this.at(value, 1e-16));
    return raised.length > 0 ? NaN : Math.sign(value - this.anchor) * negatives;
  }

  /** Of the combination at the anchor. */
  get factor(): SparseFactor {
    const floor = this.anchor === 0 || this.anchor === -Infinity ? NULL_PIVOT : SHARED_NULL_PIVOT;
    return (this.factored ??= new SparseFactor(this.arena, this.symbolic, this.at(this.anchor, floor)));
  }

  private get isDefinite(): boolean {
    // Its diagonal is known to be positive.
    if (this.anchor === -Infinity ? isDiagonal(this.b) : this.anchor === 0 && isDiagonal(this.a)) return true;
    return isPositive(this.factor);
  }
}

export const isPositive = ({ pivots }: SparseFactor): boolean => pivots.negatives === 0 && pivots.raised.length === 0;

/** The fill-reducing order, found when first needed: a problem that is never factorised is spared it. */
export function lazyOrdering(arena: Arena, p: Polynomial): () => SymbolicFactor {
  let symbolic: SymbolicFactor | undefined;
  return () => (symbolic ??= analysePattern(arena, p[0]));
}
