// The subspace that stands in for the rest of the frame: static shapes of the boundary, the cached modes, and block
// Lanczos steps that supply the residual poles. With K + σM = R·Rᵀ it lives in y = Rᵀx, where stiffness is I and
// mass is A = R⁻¹·M_rest·R⁻ᵀ. Whatever is orthogonal to the static shapes leaves the boundary at rest.
// It maintains A·V = V·T + Q·B for orthonormal [V, Q].
import { symmetricEigenpairs } from '../../eigen/symmetric';
import { Arena, withScratch } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import type { SymmetricOperator } from '../../linalg/operator';
import { extendTwice } from '../../linalg/orthonormal';
import { innerProduct, product } from '../../linalg/products';
import { sparseProduct, type SparseMatrix } from '../../linalg/sparse';
import type { SparseFactor } from '../../linalg/sparse-factor';
import type { Assembly } from '../../structure/assembly';
import { NO_CHANGE } from '../../structure/change-set';
import type { Modes } from '../../structure/modes';
import { influenceVectors } from '../../structure/participation';
import type { Basis, Expansion } from './basis';
import type { ChangedPart } from './changed-part';
import type { HeldModes } from './condensed-equation';

/** Directions below this share of the last mode's θ are dropped. They enter the error bound squared. */
const NEGLIGIBLE = 3e-7;
/** Of a unit mode, what may be left out. */
const NEGLIGIBLE_MODE = 1e-10;
/** Columns that the operator is applied to at once, which caps the memory in use. */
const BATCH = 32;

export class RestSpace {
  private readonly factor: SparseFactor;
  private readonly shift: number;
  private readonly restMass: SparseMatrix;
  private readonly operator: SymmetricOperator;
  private readonly boundaryShapes: Matrix;
  private readonly noise: Matrix;
  private readonly floor: number;
  private storage: Arena;
  private vectors: Matrix;
  /** T, with B beside it. */
  private projection: Matrix;
  /** Columns of V, and of V and Q together. */
  private size = 0;
  private end = 0;
  private dropped = 0;

  constructor(
    private readonly arena: Arena,
    private readonly assembly: Assembly,
    private readonly part: ChangedPart,
    private readonly modes: Pick<Modes, 'eigenvalues' | 'shapes' | 'cutoff'>,
  ) {
    ({ factor: this.factor, shift: this.shift } = assembly.stabilised());
    const n = this.factor.size;
    const m = part.boundary.length;
    const p = modes.eigenvalues.length;
    this.restMass = part.massOfRest(arena, assembly.matrices.mass);
    this.operator = this.factor.standardForm(arena, this.restMass);
    this.floor = NEGLIGIBLE / (modes.eigenvalues[p - 1] + this.shift);
    this.storage = new Arena(arena);
    this.vectors = this.projection = Matrix.zeros(this.storage, n, 0);
    this.reserve(p + 8 * m);

    // R⁻¹·E = V·U, so the boundary's unknowns are Uᵀ·u.
    const triangle = Matrix.zeros(arena, m, m);
    withScratch((scratch) => {
      const unitLoads = Matrix.zeros(scratch, n, m);
      part.boundary.forEach((unknown, j) => unitLoads.set(unknown, j, 1));
      this.end = extendTwice(this.vectors, 0, this.factor.forward(unitLoads), 0, triangle).added;
    });
    this.boundaryShapes = triangle.transposed(arena);
    this.noise = this.staticNoise(m);

    // K·φ = μ·M·φ, so a mode's part in the rest is μ·R⁻¹·M_rest·φ.
    withScratch((scratch) => {
      const held = this.factor.forward(sparseProduct(scratch, this.restMass, modes.shapes));
      modes.eigenvalues.forEach((eigenvalue, j) => held.scaleColumn(j, eigenvalue + this.shift));
      this.end += extendTwice(this.vectors, m, held, NEGLIGIBLE_MODE, Matrix.zeros(scratch, m + p, p)).added;
    });
    // The modes come last: their images lie in the span of the others', so the next block stays m wide.
    const afterModes = this.end;
    this.apply(0, m);
    const afterStatics = this.end;
    this.apply(afterModes, afterStatics);
    this.apply(m, afterModes);
    this.size = afterStatics;
  }

  get dimension(): number {
    return this.end;
  }

  /** One more Lanczos block. False where the space is already invariant. */
  grow(): boolean {
    const { size, end } = this;
    this.apply(size, end);
    this.size = end;
    return end > size;
  }

  reduce(arena: Arena, withExpansion: boolean): Basis {
    const { shift, size, end, part, modes } = this;
    const m = part.boundary.length;
    const boundaryShapes = this.boundaryShapes.copy(arena);
    return withScratch((scratch) => {
      const t = this.projection.block(0, 0, end, end).copy(scratch);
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
    shapes.columnRange(0, m).assign(this.vectors.columnRange(0, m));
    return withScratch((scratch) => {
      shapes.columnRange(m, this.size).assign(product(scratch, this.vectors.columnRange(m, this.size), ritzVectors));
      this.factor.backward(shapes);
      const r = influenceVectors(scratch, this.assembly.structure);
      const inertia = sparseProduct(scratch, this.restMass, r);
      return { shapes, inertia: innerProduct(arena, inertia, shapes), gram: innerProduct(arena, inertia, r) };
    });
  }

  /** ε·Xᵀ·diag(K)·X for the static shapes X. */
  private staticNoise(m: number): Matrix {
    const scale = this.assembly.matrices.stiffnessScale;
    return withScratch((scratch) => {
      const x = this.factor.backward(this.vectors.columnRange(0, m).copy(scratch));
      for (let j = 0; j < m; j++)
        for (let i = 0; i < x.rows; i++) x.set(i, j, x.get(i, j) * Math.sqrt(Number.EPSILON * scale[i]));
      const noise = innerProduct(this.arena, x, x);
      for (let j = 0; j < m; j++) noise.add(j, j, 4 * Number.EPSILON);
      return noise;
    });
  }

  /** Applies A to these columns, records the products in T, and appends what is new. */
  private apply(from: number, to: number): void {
    for (let first = from; first < to; first += BATCH) {
      const width = Math.min(BATCH, to - first);
      this.reserve(this.end + width);
      withScratch((scratch) => {
        const w = Matrix.zeros(scratch, this.factor.size, width);
        this.operator.apply(this.vectors.columnRange(first, first + width), w);
        const coefficients = Matrix.zeros(scratch, this.end + width, width);
        const { added, dropped } = extendTwice(this.vectors, this.end, w, this.floor, coefficients);
        this.end += added;
        this.dropped = Math.hypot(this.dropped, dropped);
        for (let j = 0; j < width; j++) {
          for (let i = 0; i < this.end; i++) {
            this.projection.set(i, first + j, coefficients.get(i, j));
            this.projection.set(first + j, i, coefficients.get(i, j));
          }
        }
      });
    }
  }

  private reserve(columns: number): void {
    const { end, vectors, projection, storage } = this;
    const n = this.factor.size;
    if (Math.min(columns, n) <= vectors.columns) return;
    const room = Math.min(Math.max(columns + BATCH, Math.ceil(1.3 * vectors.columns)), n);
    this.storage = new Arena(this.arena);
    this.vectors = Matrix.zeros(this.storage, n, room);
    this.projection = Matrix.zeros(this.storage, room, room);
    this.vectors.columnRange(0, end).assign(vectors);
    this.projection.block(0, 0, end, end).assign(projection);
    storage.release();
  }
}
