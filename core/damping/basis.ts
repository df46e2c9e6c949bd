// The shapes that stand in for a frame with dashpots: its cached modes, the static shapes of the dashpots, and Ritz
// vectors from the residuals of the roots. With few dashpots those residuals span the next block Lanczos step on K⁻¹M;
// with many they span far less than it. With K + σM = R·Rᵀ the basis is orthonormal in y = Rᵀx.
import { combineColumns, mapParts, type ComplexVector, type Eigenpair } from '../eigen/eigenpair';
import { shifted } from '../eigen/pencil';
import { frobeniusNorm } from '../eigen/schur';
import { times } from '../eigen/schur-vectors';
import { symmetricEigenpairs } from '../eigen/symmetric';
import { Arena, withScratch } from '../kernels/memory';
import { modulus } from '../linalg/complex';
import { Matrix } from '../linalg/matrix';
import { extendTwice, projectOut } from '../linalg/orthonormal';
import { addProduct, innerProduct, product } from '../linalg/products';
import { diagonalOf, sparseProduct } from '../linalg/sparse';
import { SparseFactor } from '../linalg/sparse-factor';
import type { ReportProgress } from '../presentation/progress';
import type { Assembly } from '../structure/assembly';
import type { Modes } from '../structure/modes';
import type { Motion } from '../structure/motions';
import type { Stabilised } from '../structure/stability';
import type { ProportionalDamping } from './damping';
import type { ReducedFrame, StateSpace } from './reduced';

/** Beside the modes. The dense solve on them grows with the cube. */
const MOST_SHAPES = 900;
const MASSLESS = 1e-14;
const BATCH = 32;

export class DampedBasis {
  private readonly stabilised: Stabilised;
  private store: Arena;
  /** y of the modes, then of the other shapes. */
  private vectors: Matrix;
  private size: number;
  /** Shapes whose next Lanczos vector has been added. */
  private deepened: number;
  private held?: { readonly arena: Arena; readonly assembly: ReducedFrame; readonly shapes: Matrix };

  /** `motions` are the dashpots' extensions, then any others that are to be observed. */
  constructor(
    private readonly arena: Arena,
    private readonly assembly: Assembly,
    readonly modes: Modes,
    private readonly damping: ProportionalDamping,
    private readonly motions: readonly Motion[],
    report?: ReportProgress,
  ) {
    this.stabilised = assembly.stabilised(report);
    this.store = new Arena(arena);
    this.vectors = this.stabilised.factor.forward(sparseProduct(this.store, assembly.matrices.mass, modes.shapes));
    modes.eigenvalues.forEach((eigenvalue, j) =>
      this.vectors.scaleColumn(j, Math.sqrt(eigenvalue + this.stabilised.shift)),
    );
    this.size = this.deepened = modes.eigenvalues.length;
  }

  get dimension(): number {
    return this.size;
  }

  /** A spring of stiffness k on each motion counts where k times the flexibility that the basis lacks exceeds `floor`. */
  addStaticShapes(stiffnesses: readonly number[], floor: number): void {
    if (!this.damping.rayleigh) this.addMasslessShapes();
    for (let first = 0; first < this.motions.length; first += BATCH) {
      withScratch((scratch) => {
        const motions = this.motions.slice(first, first + BATCH);
        const loads = this.stabilised.factor.forward(this.unitLoads(scratch, motions));
        // A dashpot of any size can lock, and needs its shape to no more than rounding.
        motions.forEach((_, j) =>
          loads.scaleColumn(j, Math.min(Math.sqrt(stiffnesses[first + j] / floor), 1e8 / (loads.columnNorm(j) || 1))),
        );
        this.extend(loads, 1);
      });
    }
  }

  /** Lanczos steps on the shapes, as many as there are shapes. False where they span all that the dashpots can reach. */
  deepen(): boolean {
    const { factor, shift } = this.stabilised;
    const { eigenvalues } = this.modes;
    const before = this.size;
    const target = Math.min(before + Math.max(before - eigenvalues.length, 8), eigenvalues.length + MOST_SHAPES);
    withScratch((scratch) => {
      const operator = factor.standardForm(scratch, this.assembly.matrices.mass);
      while (this.deepened < this.size && this.size < target) {
        const block = this.vectors.columnRange(this.deepened, Math.min(this.deepened + BATCH, this.size));
        this.deepened += block.columns;
        withScratch((inner) => {
          const w = Matrix.zeros(inner, block.rows, block.columns);
          operator.apply(block, w);
          this.extend(w, 1e-11 / (eigenvalues[eigenvalues.length - 1] + shift));
        });
      }
    });
    return this.size > before;
  }

  /** Valid until the basis next grows and is reduced again. */
  get reduced(): ReducedFrame {
    return this.current().assembly;
  }

  /**
   * For each root, its residual in the whole frame as two columns, scaled so that their square is the root's relative
   * error. The problem is symmetric, so that error is of second order.
   */
  residuals(arena: Arena, state: StateSpace, roots: readonly Eigenpair[]): { directions: Matrix; errors: number[] } {
    const { factor, shift } = this.stabilised;
    const { assembly, shapes } = this.current();
    const { a0 = 0, a1 = 0 } = this.damping.rayleigh ?? {};
    const forces = withScratch((scratch) => {
      // The modes' own inertia lies within the basis.
      const weights = Matrix.zeros(scratch, shapes.columns, 2 * roots.length);
      roots.forEach((root, k) => {
        const square = times(root, { re: root.re + a0 - shift * a1, im: root.im });
        const { re, im } = mapParts(root.vector(), (part) => part.subarray(this.modes.eigenvalues.length));
        re.forEach((_, j) => {
          const weight = times({ re: square.re - shift, im: square.im }, { re: re[j], im: im[j] });
          weights.set(j, 2 * k, weight.re);
          weights.set(j, 2 * k + 1, weight.im);
        });
      });
      return sparseProduct(arena, this.assembly.matrices.mass, product(scratch, shapes, weights));
    });
    const table = this.assembly.structure.unknowns.motions;
    roots.forEach((root, k) => {
      const z = root.vector();
      state.coefficients.forEach((c, d) => {
        const [re, im] = [z.re, z.im].map(
          (part) => c * part.reduce((sum, value, j) => sum + value * assembly.coupling.get(j, d), 0),
        );
        const force = times(root, { re, im });
        table.distribute(this.motions[d], force.re, forces.column(2 * k));
        table.distribute(this.motions[d], force.im, forces.column(2 * k + 1));
      });
    });
    const directions = factor.forward(forces);
    projectOut(this.vectors.columnRange(0, this.size), directions);
    const errors = roots.map((root, k) => {
      const scale = 1 / Math.sqrt(modulus(root) * state.slope(root) || Infinity);
      for (const part of [0, 1]) directions.scaleColumn(2 * k + part, scale);
      return frobeniusNorm(directions.columnRange(2 * k, 2 * k + 2)) ** 2;
    });
    return { directions, errors };
  }

  /** Adds the residuals that would change a root by more than this share of it; false if none would. They are spent. */
  enrich(directions: Matrix, negligible: number): boolean {
    return this.extend(directions, Math.sqrt(negligible)) > 0;
  }

  /** The frame's unknowns for a vector of the reduced frame. */
  expand(z: ComplexVector): ComplexVector {
    const { eigenvalues, shapes } = this.modes;
    return mapParts(z, (part) => {
      const own = combineColumns(
        shapes,
        eigenvalues.map((eigenvalue, j) => part[j] / Math.sqrt(eigenvalue + this.stabilised.shift)),
      );
      const rest = combineColumns(this.current().shapes, part.subarray(eigenvalues.length));
      return own.map((value, i) => value + rest[i]);
    });
  }

  private unitLoads(arena: Arena, motions: readonly Motion[]): Matrix {
    const loads = Matrix.zeros(arena, this.vectors.rows, motions.length);
    motions.forEach((motion, j) => this.assembly.structure.unknowns.motions.distribute(motion, 1, loads.column(j)));
    return loads;
  }

  /**
   * Damping by modes leaves out what has no mass, so that part of a static shape must stand apart from the rest. It is
   * the shape with every mass held still, here by an enormous shift.
   */
  private addMasslessShapes(): void {
    const { pencil, structure } = this.assembly;
    const { start, unknown } = structure.unknowns.motions;
    const mass = diagonalOf(pencil.mass);
    const motions = this.motions.filter((motion) =>
      unknown.slice(start[motion], start[motion + 1]).some((i) => mass[i] === 0),
    );
    if (motions.length === 0) return;
    const highest = mass.reduce((most, value, i) => Math.max(most, value && pencil.stiffnessScale[i] / value), 1);
    withScratch((scratch) => {
      const held = new SparseFactor(scratch, pencil.symbolic, shifted(pencil, 1e14 * highest)).solve(
        this.unitLoads(scratch, motions),
      );
      const shapes = this.stabilised.factor.forward(sparseProduct(scratch, pencil.stiffness, held));
      motions.forEach((_, j) => shapes.scaleColumn(j, 1 / (shapes.columnNorm(j) || 1)));
      this.extend(shapes, 1e-6);
    });
  }

  private extend(w: Matrix, floor: number): number {
    const { vectors, store, size } = this;
    const most = Math.min(vectors.rows, this.modes.eigenvalues.length + MOST_SHAPES);
    if (Math.min(size + w.columns, most) > vectors.columns) {
      this.store = new Arena(this.arena);
      this.vectors = Matrix.zeros(this.store, vectors.rows, Math.min(size + w.columns + (size >> 1), most));
      this.vectors.columnRange(0, size).assign(vectors);
      store.release();
    }
    const { added } = withScratch((scratch) =>
      extendTwice(this.vectors, size, w, floor, Matrix.zeros(scratch, size + w.columns, w.columns)),
    );
    this.size += added;
    return added;
  }

  /** Turns the shapes after the modes into Ritz vectors, which makes the mass diagonal. */
  private current(): NonNullable<DampedBasis['held']> {
    if (this.held?.assembly.mass.length === this.size) return this.held;
    this.held?.arena.release();
    const { size, modes, damping } = this;
    const { factor, shift } = this.stabilised;
    const arena = new Arena(this.arena);
    const count = modes.eigenvalues.length;
    const [stiffness, mass, rates] = [0, 1, 2].map(() => new Float64Array(size));
    modes.eigenvalues.forEach((eigenvalue, j) => {
      mass[j] = 1 / (eigenvalue + shift);
      stiffness[j] = eigenvalue * mass[j];
    });
    const shapes = Matrix.zeros(arena, factor.size, size - count);
    withScratch((scratch) => {
      const x = factor.backward(this.vectors.columnRange(count, size).copy(scratch));
      const { values, vectors } = symmetricEigenpairs(
        scratch,
        innerProduct(scratch, x, sparseProduct(scratch, this.assembly.matrices.mass, x)),
      );
      addProduct(shapes, x, vectors);
      values.forEach((theta, j) => {
        mass[count + j] = modes.cutoff < Infinity && theta > MASSLESS * mass[count - 1] ? theta : 0;
        stiffness[count + j] = 1 - shift * mass[count + j];
      });
    });
    mass.forEach(
      (theta, j) => (rates[j] = theta ? theta * damping.rate(stiffness[j] / theta) : (damping.rayleigh?.a1 ?? 0)),
    );

    const coupling = Matrix.zeros(arena, size, this.motions.length);
    for (let j = 0; j < size; j++) {
      const [x, scale] = j < count ? [modes.shapes.column(j), Math.sqrt(mass[j])] : [shapes.column(j - count), 1];
      this.motions.forEach((motion, d) =>
        coupling.set(j, d, scale * this.assembly.structure.unknowns.motions.value(motion, x)),
      );
    }
    return (this.held = { arena, shapes, assembly: { stiffness, mass, damping: rates, coupling } });
  }
}
