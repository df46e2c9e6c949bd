// The subspace that stands in for the rest of the frame: static shapes of the boundary, the cached modes, and block
// Lanczos steps that supply the residual poles. With K + σM = R·Rᵀ it lives in y = Rᵀx, where stiffness is I and
// mass is A = R⁻¹·M_rest·R⁻ᵀ. Whatever is orthogonal to the static shapes leaves the boundary at rest.
// It maintains A·V = V·T + Q·B for orthonormal [V, Q].
import { BATCH, ResidualSpace } from '../../eigen/residual-space';
import { symmetricEigenpairs } from '../../eigen/symmetric';
import { Arena, withScratch } from '../../kernels/memory';
import { GrowingMatrix } from '../../linalg/growing-matrix';
import { Matrix } from '../../linalg/matrix';
import type { SymmetricOperator } from '../../linalg/operator';
import { innerProduct, product } from '../../linalg/products';
import { sparseProduct, type SparseMatrix } from '../../linalg/sparse';
import type { SparseFactor } from '../../linalg/sparse-factor';
import type { Assembly } from '../../structure/assembly';
import { NO_CHANGE } from '../../structure/change-set';
import type { Modes } from '../../structure/modes';
import { influenceVectors } from '../../structure/participation';
import { noiseOf, unitShapeNoise } from '../../structure/rounding';
import type { Basis, Expansion } from './basis';
import type { ChangedPart } from './changed-part';
import type { HeldModes } from './condensed-equation';

/** Directions below this share of the last mode's θ are dropped. They enter the error bound squared. */
const NEGLIGIBLE = 3e-7;
/** Of a unit mode, what may be left out. */
const NEGLIGIBLE_MODE = 1e-10;

/** A static shape with less rounding than this moves nothing stiff, so its rounding need not be measured. */
const MEASURE_ABOVE = 1e-13;

export class RestSpace {
  private readonly factor: SparseFactor;
  private readonly shift: number;
  private readonly restMass: SparseMatrix;
  private readonly operator: SymmetricOperator;
  private readonly boundaryShapes: Matrix;
  private readonly noise: Matrix;
  private readonly floor: number;
  /** [V, Q] */
  private readonly space: ResidualSpace;
  /** T, with B beside it. */
  private readonly projection: GrowingMatrix;
  /** Columns of V. */
  private size = 0;
  private dropped = 0;

  constructor(
    private readonly arena: Arena,
    private readonly assembly: Assembly,
    private readonly part: ChangedPart,
    private readonly modes: Pick<Modes, 'eigenvalues' | 'shapes' | 'cutoff'>,
  ) {
    const { factor, shift } = assembly.stabilised();
    this.factor = factor;
    this.shift = shift;
    const n = this.factor.size;
    const m = part.boundary.length;
    const p = modes.eigenvalues.length;
    this.restMass = part.massOfRest(arena, assembly.matrices.mass);
    this.operator = this.factor.standardForm(arena, this.restMass);
    this.floor = NEGLIGIBLE / (modes.eigenvalues[p - 1] + this.shift);
    this.space = new ResidualSpace(arena, factor);
    this.space.reserve(p + 8 * m);
    this.projection = new GrowingMatrix(arena, 'square', n);
    this.projection.reserve(p + 8 * m, 0);

    // R⁻¹·E = V·U, so the boundary's unknowns are Uᵀ·u.
    const triangle = Matrix.zeros(arena, m, m);
    withScratch((scratch) => {
      const unitLoads = Matrix.zeros(scratch, n, m);
      part.boundary.forEach((unknown, j) => unitLoads.set(unknown, j, 1));
      this.space.add(factor.forward(unitLoads), 0, triangle);
    });
    this.boundaryShapes = triangle.transposed(arena);
    this.noise = this.staticNoise(m);

    // K·φ = μ·M·φ, so a mode's part in the rest is μ·R⁻¹·M_rest·φ.
    withScratch((scratch) => {
      const held = this.factor.forward(sparseProduct(scratch, this.restMass, modes.shapes));
      modes.eigenvalues.forEach((eigenvalue, j) => held.scaleColumn(j, eigenvalue + this.shift));
      this.space.add(held, NEGLIGIBLE_MODE);
    });
    // The modes come last: their images lie in the span of the others', so the next block stays m wide.
    const afterModes = this.space.size;
    this.apply(0, m);
    const afterStatics = this.space.size;
    this.apply(afterModes, afterStatics);
    this.apply(m, afterModes);
    this.size = afterStatics;
  }

  get dimension(): number {
    return this.space.size;
  }

  /** One more Lanczos block. False where the space is already invariant. */
  grow(): boolean {
    const { size } = this;
    const end = this.dimension;
    this.apply(size, end);
    this.size = end;
    return end > size;
  }

  reduce(arena: Arena, withExpansion: boolean): Basis {
    const { shift, size, part, modes } = this;
    const end = this.dimension;
    const m = part.boundary.length;
    const boundaryShapes = this.boundaryShapes.copy(arena);
    return withScratch((scratch) => {
      const t = this.projection.room.block(0, 0, end, end).copy(scratch);
      // The remainder is orthogonal to the modes, so its mass is at most the cutoff's θ.
      for (let j = size; j < end; j++) t.set(j, j, 1 / (modes.cutoff + shift));
      const heldModes = (count: number): HeldModes & { vectors: Matrix } => {
        const { values, vectors } = symmetricEigenpairs(scratch, t.block(m, m, count, count));
        return { theta: values, coupling: innerProduct(arena, vectors, t.block(m, 0, count, m)), vectors };
      };
      const { vectors, ...upper } = heldModes(size - m);
      const { theta, coupling } = end > size ? heldModes(end - m) : upper;
      const members = part.condense(scratch, NO_CHANGE, shift, boundaryShapes);
      const stiffness = Matrix.identity(arena, m);
      if (members) stiffness.addScaled(-1, members.stiffness);
      return {
        shift,
        cutoff: modes.cutoff,
        dropped: this.dropped,
        upper,
        lower: { theta, coupling },
        boundaryShapes,
        stiffness,
        mass: t.block(0, 0, m, m).copy(arena),
        noise: this.noise.copy(arena),
        expansion: withExpansion ? this.expand(arena, vectors) : undefined,
      };
    });
  }

  private expand(arena: Arena, ritzVectors: Matrix): Expansion {
    const m = this.part.boundary.length;
    const shapes = Matrix.zeros(arena, this.factor.size, this.size);
    shapes.columnRange(0, m).assign(this.space.columns(0, m));
    return withScratch((scratch) => {
      shapes.columnRange(m, this.size).assign(product(scratch, this.space.columns(m, this.size), ritzVectors));
      this.factor.backward(shapes);
      const r = influenceVectors(scratch, this.assembly.structure);
      const inertia = sparseProduct(scratch, this.restMass, r);
      return { shapes, inertia: innerProduct(arena, inertia, shapes), gram: innerProduct(arena, inertia, r) };
    });
  }

  /** ε·Xᵀ·diag(K)·X for the static shapes X, each raised to the error that it may really have. */
  private staticNoise(m: number): Matrix {
    const scale = this.assembly.matrices.stiffnessScale;
    return withScratch((scratch) => {
      const x = this.space.shapes(scratch, 0, m);
      for (let j = 0; j < m; j++) {
        const { usual } = noiseOf(this.assembly, x.column(j));
        const raised = usual > MEASURE_ABOVE ? unitShapeNoise(this.assembly, x.columnRange(j, j + 1)) / usual : 1;
        for (let i = 0; i < x.rows; i++) x.set(i, j, x.get(i, j) * Math.sqrt(raised * Number.EPSILON * scale[i]));
      }
      const noise = innerProduct(this.arena, x, x);
      for (let j = 0; j < m; j++) noise.add(j, j, 4 * Number.EPSILON);
      return noise;
    });
  }

  /** Applies A to these columns, records the products in T, and appends what is new. */
  private apply(from: number, to: number): void {
    const { space, projection } = this;
    for (let first = from; first < to; first += BATCH) {
      const width = Math.min(BATCH, to - first);
      projection.reserve(space.size + width, space.size);
      withScratch((scratch) => {
        const coefficients = Matrix.zeros(scratch, space.size + width, width);
        const { dropped } = space.addImages(this.operator, first, first + width, this.floor, coefficients);
        this.dropped = Math.hypot(this.dropped, dropped);
        const t = projection.room;
        for (let j = 0; j < width; j++) {
          for (let i = 0; i < space.size; i++) {
            t.set(i, first + j, coefficients.get(i, j));
            t.set(first + j, i, coefficients.get(i, j));
          }
        }
      });
    }
  }
}
