// Modes plus residual vectors: a basis that grows from some modes, the static shapes of some loads, and their block
// Lanczos steps. With K + σM = R·Rᵀ it is orthonormal in y = Rᵀx, where stiffness is I and mass is A = R⁻¹·M·R⁻ᵀ.
// There the static shape of a load f is R⁻¹·f, and a mode of K·φ = λ·M·φ is (λ + σ)·R⁻¹·M·φ.
import { withScratch, type Arena } from '../kernels/memory';
import { GrowingMatrix } from '../linalg/growing-matrix';
import { Matrix } from '../linalg/matrix';
import type { SymmetricOperator } from '../linalg/operator';
import { extendTwice, type Extension } from '../linalg/orthonormal';
import type { SparseFactor } from '../linalg/sparse-factor';

/** Columns to work on at once, which caps the memory in use. */
export const BATCH = 32;

export class ResidualSpace {
  size = 0;
  private readonly vectors: GrowingMatrix;

  /** `factor` is of K + σM. What would take the space beyond `most` vectors is dropped. */
  constructor(
    arena: Arena,
    private readonly factor: SparseFactor,
    most: number = factor.size,
  ) {
    this.vectors = new GrowingMatrix(arena, factor.size, Math.min(most, factor.size));
  }

  /** y. Valid until the space next grows. */
  columns(start = 0, end = this.size): Matrix {
    return this.vectors.room.columnRange(start, end);
  }

  /** x = R⁻ᵀ·y, the frame's unknowns. */
  shapes(arena: Arena, start: number, end: number): Matrix {
    return this.factor.backward(this.columns(start, end).copy(arena));
  }

  /** Spares the copying, where the size to come is roughly known. */
  reserve(size: number): void {
    this.vectors.reserve(size, this.size);
  }

  /** For vectors that are orthonormal already, as modes are. */
  append(y: Matrix): void {
    this.reserve(this.size + y.columns);
    this.columns(this.size, this.size + y.columns).assign(y);
    this.size += y.columns;
  }

  /**
   * Adds what is new in Y, which is spent, and drops a direction with no more than `floor` left.
   * Y = basis·coefficients, where those are wanted; they need a row for each old vector and each column of Y.
   */
  add(y: Matrix, floor: number, coefficients?: Matrix): Extension {
    const { size } = this;
    this.reserve(size + y.columns);
    const extension = withScratch((scratch) =>
      extendTwice(
        this.vectors.room,
        size,
        y,
        floor,
        coefficients ?? Matrix.zeros(scratch, size + y.columns, y.columns),
      ),
    );
    this.size += extension.added;
    return extension;
  }

  /** A block Lanczos step: adds A·y for the vectors from `start` up to `end`. */
  addImages(mass: SymmetricOperator, start: number, end: number, floor: number, coefficients?: Matrix): Extension {
    return withScratch((scratch) => {
      const images = Matrix.zeros(scratch, mass.size, end - start);
      mass.apply(this.columns(start, end), images);
      return this.add(images, floor, coefficients);
    });
  }
}
