// The shapes that stand in for a frame with dashpots: its cached modes, the static shapes of the dashpots, and Ritz
// vectors from the residuals of the roots. With few dashpots those residuals span the next block Lanczos step on K⁻¹M;
// with many they span far less than it.
import { combineColumns, mapParts, type ComplexVector, type Eigenpair } from '../eigen/eigenpair';
import { shifted } from '../eigen/pencil';
import { BATCH, ResidualSpace } from '../eigen/residual-space';
import { frobeniusNorm } from '../eigen/schur';
import { times } from '../eigen/schur-vectors';
import { symmetricEigenpairs } from '../eigen/symmetric';
import type { Motion } from '../elements/motions';
import { Arena, withScratch } from '../kernels/memory';
import { modulus } from '../linalg/complex';
import { Matrix } from '../linalg/matrix';
import { projectOut } from '../linalg/orthonormal';
import { addProduct, innerProduct, product } from '../linalg/products';
import { diagonalOf, sparseProduct } from '../linalg/sparse';
import { SparseFactor } from '../linalg/sparse-factor';
import type { ReportProgress } from '../presentation/progress';
import type { Assembly } from '../structure/assembly';
import type { Modes } from '../structure/modes';
import type { Stabilised } from '../structure/stability';
import type { ProportionalDamping } from './damping';
import type { ReducedFrame, StateSpace } from './reduced';

/** Beside the modes. The dense solve on them grows with the cube. */
const MOST_SHAPES = 900;
const MASSLESS = 1e-14;

export class DampedBasis {
  private readonly stabilised: Stabilised;
  /** The modes, then the other shapes. */
  private readonly space: ResidualSpace;
  /** Shapes whose next Lanczos vector has been added. */
  private deepened: number;
  private held?: { readonly arena: Arena; readonly reduced: ReducedFrame; readonly shapes: Matrix };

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
    const { factor, shift } = this.stabilised;
    this.space = new ResidualSpace(arena, factor, modes.eigenvalues.length + MOST_SHAPES);
    withScratch((scratch) => {
      const y = factor.forward(sparseProduct(scratch, assembly.matrices.mass, modes.shapes));
      modes.eigenvalues.forEach((eigenvalue, j) => y.scaleColumn(j, Math.sqrt(eigenvalue + shift)));
      this.space.append(y);
    });
    this.deepened = this.space.size;
  }

  get dimension(): number {
    return this.space.size;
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
        this.space.add(loads, 1);
      });
    }
  }

  /** Lanczos steps on the shapes, as many as there are shapes. False where they span all that the dashpots can reach. */
  deepen(): boolean {
    const { factor, shift } = this.stabilised;
    const { eigenvalues } = this.modes;
    const before = this.space.size;
    const target = Math.min(before + Math.max(before - eigenvalues.length, 8), eigenvalues.length + MOST_SHAPES);
    withScratch((scratch) => {
      const operator = factor.standardForm(scratch, this.assembly.matrices.mass);
      while (this.deepened < this.space.size && this.space.size < target) {
        const start = this.deepened;
        this.deepened = Math.min(start + BATCH, this.space.size);
        this.space.addImages(operator, start, this.deepened, 1e-11 / (eigenvalues[eigenvalues.length - 1] + shift));
      }
    });
    return this.space.size > before;
  }

  /** Valid until the basis next grows and is reduced again. */
  get reduced(): ReducedFrame {
    return this.current().reduced;
  }

  /**
   * For each root, its residual in the whole frame as two columns, scaled so that their square is the root's relative
   * error. The problem is symmetric, so that error is of second order.
   */
  residuals(arena: Arena, state: StateSpace, roots: readonly Eigenpair[]): { directions: Matrix; errors: number[] } {
    const { factor, shift } = this.stabilised;
    const { reduced, shapes } = this.current();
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
        const forceOf = (part: Float64Array): number =>
          c * part.reduce((sum, value, j) => sum + value * reduced.coupling.get(j, d), 0);
        const force = times(root, { re: forceOf(z.re), im: forceOf(z.im) });
        table.distribute(this.motions[d], force.re, forces.column(2 * k));
        table.distribute(this.motions[d], force.im, forces.column(2 * k + 1));
      });
    });
    const directions = factor.forward(forces);
    projectOut(this.space.columns(), directions);
    const errors = roots.map((root, k) => {
      const scale = 1 / Math.sqrt(modulus(root) * state.slope(root) || Infinity);
      for (const part of [0, 1]) directions.scaleColumn(2 * k + part, scale);
      return frobeniusNorm(directions.columnRange(2 * k, 2 * k + 2)) ** 2;
    });
    return { directions, errors };
  }

  /** Adds the residuals that would change a root by more than this share of it; false if none would. They are spent. */
  enrich(directions: Matrix, negligible: number): boolean {
    return this.space.add(directions, Math.sqrt(negligible)).added > 0;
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
    const loads = Matrix.zeros(arena, this.stabilised.factor.size, motions.length);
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
      this.space.add(shapes, 1e-6);
    });
  }

  /** Turns the shapes after the modes into Ritz vectors, which makes the mass diagonal. */
  private current(): NonNullable<DampedBasis['held']> {
    if (this.held?.reduced.mass.length === this.space.size) return this.held;
    this.held?.arena.release();
    const { modes, damping } = this;
    const { size } = this.space;
    const { factor, shift } = this.stabilised;
    const arena = new Arena(this.arena);
    const count = modes.eigenvalues.length;
    const stiffness = new Float64Array(size);
    const mass = new Float64Array(size);
    const rates = new Float64Array(size);
    modes.eigenvalues.forEach((eigenvalue, j) => {
      mass[j] = 1 / (eigenvalue + shift);
      stiffness[j] = eigenvalue * mass[j];
    });
    const shapes = Matrix.zeros(arena, factor.size, size - count);
    withScratch((scratch) => {
      const x = this.space.shapes(scratch, count, size);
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
      const x = j < count ? modes.shapes.column(j) : shapes.column(j - count);
      const scale = j < count ? Math.sqrt(mass[j]) : 1;
      this.motions.forEach((motion, d) =>
        coupling.set(j, d, scale * this.assembly.structure.unknowns.motions.value(motion, x)),
      );
    }
    return (this.held = { arena, shapes, reduced: { stiffness, mass, damping: rates, coupling } });
  }
}
