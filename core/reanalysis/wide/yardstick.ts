// Measures the changed elements of any design against those of a reference design.
//
// Where the reference has k₀ = U·Uᵀ, an element with the same null space has k = U·h·Uᵀ. A sample lists the small
// matrix h of every kind. It is the identity at the reference, and k ⪰ c·k′ just where h ⪰ c·h′.
import { MOST_DOFS, type Element } from '../../elements/element';
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { SymmetricPairBuilder } from '../../linalg/pair-builder';
import { addInnerProduct, addProduct } from '../../linalg/products';
import type { SparseMatrix } from '../../linalg/sparse';
import { couple } from '../../structure/assemble';
import type { ChangeSet } from '../../structure/change-set';
import type { Structure } from '../../structure/structure';
import type { Kind, Quantity } from './kinds';

export type Sample = Float64Array;

interface Gauge {
  readonly kind: Kind;
  readonly rank: number;
  /** Of its h in a sample. */
  readonly offset: number;
  /** T, for which Tᵀ·k·T is h bordered by zeros. */
  readonly turn: Matrix;
  /** The columns of U. */
  readonly roots: readonly Float64Array[];
  /** The DOFs on which k₀ has nothing. */
  readonly idle: readonly number[];
}

/** Beside a diagonal of ones. */
const NULL_PIVOT = 1e-12;
const NULL_BORDER = 1e-10;
/** A ratio is sought downwards by this factor, and one below the last is taken as 0. */
const RATIO_STEP = 0.97;
const LEAST_RATIO = 1e-5;
/** It also covers the error of the terms, and of an anchor's modes. */
const RATIO_MARGIN = 0.998;

const WORK = new Float64Array(MOST_DOFS ** 2);

/** Cholesky's method with pivoting, on the matrix in WORK scaled to a unit diagonal. */
function gaugeOf(arena: Arena, kind: Kind, order: number, offset: number): Gauge {
  const dofs = Array.from({ length: order }, (_, i) => i);
  const sizes = dofs.map((i) => Math.sqrt(Math.max(WORK[i * (order + 1)], 0)));
  const scales = sizes.map((size) => (size > 0 ? 1 / size : 0));
  const left = dofs.map((i) => dofs.map((j) => WORK[i * order + j] * scales[i] * scales[j]));
  const columns = dofs.map((i) => dofs.map((j) => (i === j ? scales[i] : 0)));
  const open = new Set(dofs);
  const pivots: number[] = [];
  const roots: Float64Array[] = [];
  while (open.size > 0) {
    const pivot = [...open].reduce((best, i) => (left[i][i] > left[best][best] ? i : best));
    if (!(left[pivot][pivot] > NULL_PIVOT)) break;
    const root = Math.sqrt(left[pivot][pivot]);
    const shares = dofs.map((i) => (open.has(i) ? left[pivot][i] / root : 0));
    open.delete(pivot);
    pivots.push(pivot);
    roots.push(Float64Array.from(shares, (share, i) => share * sizes[i]));
    for (const j of dofs) columns[pivot][j] /= root;
    for (const i of open) {
      if (shares[i] === 0) continue;
      for (const j of dofs) {
        left[i][j] -= shares[i] * shares[j];
        columns[i][j] -= shares[i] * columns[pivot][j];
      }
    }
  }
  const turn = Matrix.of(
    arena,
    order,
    order,
    pivots.concat([...open]).flatMap((i) => columns[i]),
  );
  return { kind, rank: pivots.length, offset, turn, roots, idle: dofs.filter((i) => sizes[i] === 0) };
}

/** Whether a − c·b is positive definite in one kind. */
function exceeds(a: Sample, c: number, b: Sample, { rank, offset }: Gauge): boolean {
  for (let i = 0; i < rank; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = a[offset + i * rank + j] - c * b[offset + i * rank + j];
      for (let p = 0; p < j; p++) entry -= WORK[i * rank + p] * WORK[j * rank + p];
      if (j === i && !(entry > 0)) return false;
      WORK[i * rank + j] = j === i ? Math.sqrt(entry) : entry / WORK[j * (rank + 1)];
    }
  }
  return true;
}

export class Yardstick {
  /** The reference's own sample. */
  readonly origin: Sample;
  private readonly gauges: Gauge[] = [];
  private readonly length: number = 0;
  /** k, k·T and Tᵀ·k·T, by their order. */
  private readonly products = new Map<number, Matrix[]>();

  constructor(
    arena: Arena,
    kinds: readonly Kind[],
    private readonly quantity: Quantity,
    reference: ChangeSet,
  ) {
    for (const kind of kinds) {
      const element = this.specimen(kind, reference);
      const order = element.motions.length;
      element[quantity](WORK);
      const gauge = gaugeOf(arena, kind, order, this.length);
      this.gauges.push(gauge);
      this.length += gauge.rank ** 2;
      if (!this.products.has(order))
        this.products.set(
          order,
          [0, 1, 2].map(() => Matrix.zeros(arena, order, order)),
        );
    }
    this.origin = this.measure(reference) ?? new Float64Array(this.length).fill(NaN);
  }

  /** Undefined where an element acts in a direction in which the reference's does not. */
  measure(design: ChangeSet): Sample | undefined {
    const sample = new Float64Array(this.length);
    for (const { kind, rank, offset, turn, idle } of this.gauges) {
      const order = turn.rows;
      const [k, half, whole] = this.products.get(order) as Matrix[];
      this.specimen(kind, design)[this.quantity](k.data);
      if (idle.some((i) => k.get(i, i) !== 0)) return undefined;
      half.data.fill(0);
      const h = whole.data.fill(0);
      addInnerProduct(whole, turn, addProduct(half, k, turn));
      let largest = 1;
      for (let i = 0; i < rank; i++) {
        largest = Math.max(largest, h[i * (order + 1)]);
        for (let j = 0; j < rank; j++) sample[offset + i * rank + j] = (h[i * order + j] + h[j * order + i]) / 2;
      }
      for (let at = rank * order; at < order * order; at++)
        if (!(Math.abs(h[at]) <= NULL_BORDER * largest)) return undefined;
    }
    return sample;
  }

  /** A quick estimate of `ratio`, from the diagonals, which is never below it. */
  roughRatio(a: Sample, b: Sample): number {
    let least = 1;
    for (const { rank, offset } of this.gauges)
      for (let at = offset; at < offset + rank * rank; at += rank + 1) least = Math.min(least, a[at] / b[at]);
    return least;
  }

  /** A c below 1 for which a ⪰ c·b in every element, changed or not, and so in their sum. */
  ratio(a: Sample, b: Sample): number {
    let c = RATIO_MARGIN * this.roughRatio(a, b);
    for (const gauge of this.gauges) while (c > LEAST_RATIO && !exceeds(a, c, b, gauge)) c *= RATIO_STEP;
    return c > LEAST_RATIO ? RATIO_MARGIN * c : 0;
  }

  /** An e for which this difference of samples lies within ±e times the reference. */
  size(difference: Sample): number {
    let most = 0;
    for (const { rank, offset } of this.gauges) {
      let sum = 0;
      for (let at = offset; at < offset + rank * rank; at++) sum += difference[at] ** 2;
      most = Math.max(most, sum);
    }
    return Math.sqrt(most);
  }

  /** The sum of U·h·Uᵀ over every changed element. */
  assemble(arena: Arena, { unknowns, size }: Structure, sample: Sample): SparseMatrix {
    const builder = new SymmetricPairBuilder(size);
    for (const { kind, rank, offset, turn, roots } of this.gauges) {
      const order = turn.rows;
      WORK.fill(0);
      for (let p = 0; p < rank; p++) {
        const row = new Float64Array(order);
        for (let q = 0; q < rank; q++)
          for (let j = 0; j < order; j++) row[j] += sample[offset + p * rank + q] * roots[q][j];
        for (let i = 0; i < order; i++) for (let j = 0; j <= i; j++) WORK[i * order + j] += roots[p][i] * row[j];
      }
      for (const { part, at } of kind) {
        const { motions } = part.elements[at];
        for (let i = 0; i < order; i++)
          for (let j = 0; j <= i; j++)
            if (WORK[i * order + j] !== 0)
              couple(unknowns.motions, motions[i], motions[j], i === j, WORK[i * order + j], 0, builder);
      }
    }
    return builder.build(arena)[0];
  }

  private specimen([{ part, at }]: Kind, design: ChangeSet): Element {
    return (design.get(part) ?? part).elements[at];
  }
}
