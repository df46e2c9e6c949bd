// The small matrices that a step is made of. With the basis V, the terms T_q and the reference's K₀:
//
//     gram[q][r] = (T_q·V)ᵀ·K₀⁻¹·(T_r·V)
//
// Term 0 is K₀ itself, so gram[q][0] is the projection Vᵀ·T_q·V. The rest measure residuals.
import { withScratch, type Arena } from '../../kernels/memory';
import { GrowingMatrix } from '../../linalg/growing-matrix';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct } from '../../linalg/products';
import { sparseProduct, type SparseMatrix } from '../../linalg/sparse';
import type { SparseFactor } from '../../linalg/sparse-factor';
import type { Assembly } from '../../structure/assembly';
import { influenceVectors, RIGID_MOTIONS } from '../../structure/participation';
import type { Terms } from './terms';
import type { Sample } from './yardstick';

export interface Tables {
  /** For r ≤ q. Each is square, of the basis's size, and contiguous. */
  readonly gram: readonly (readonly Matrix[])[];
  /** For each term, rᵀ·T·[r, V] for the rigid motions r. Only those of mass are read. */
  readonly inertia: readonly Matrix[];
}

export const NO_TABLES: Tables = { gram: [], inertia: [] };

export const basisSizeOf = ({ gram }: Tables): number => gram[0]?.[0].rows ?? 0;

/** What it takes to extend the tables. It is as large as the model, and a step needs none of it. */
export class Tabulator {
  private readonly matrices: SparseMatrix[];
  /** R⁻¹·T_q·V, where K₀ = R·Rᵀ. */
  private readonly images: { readonly store: GrowingMatrix; columns: number }[] = [];

  constructor(
    private readonly arena: Arena,
    readonly reference: Assembly,
    private readonly factor: SparseFactor,
  ) {
    this.matrices = [reference.matrices.stiffness, reference.matrices.mass];
  }

  /** For a basis and terms that begin with those of the old tables. */
  extend(arena: Arena, old: Tables, basis: Matrix, terms: Terms): Tables {
    const size = basis.columns;
    const images = terms.list.map((_, q) => this.imageOf(q, basis, terms));
    const gram = images.map((left, q) =>
      images.slice(0, q + 1).map((right, r) => {
        const block = Matrix.zeros(arena, size, size);
        const known = q < old.gram.length ? basisSizeOf(old) : 0;
        const added = size - known;
        if (known > 0) block.block(0, 0, known, known).assign(old.gram[q][r]);
        if (added === 0) return block;
        addInnerProduct(block.columnRange(known, size), left, right.columnRange(known, size));
        if (known === 0) return block;
        const below = block.block(known, 0, added, known);
        if (q > r) addInnerProduct(below, left.columnRange(known, size), right.columnRange(0, known));
        else withScratch((scratch) => below.assign(block.block(0, known, known, added).transposed(scratch)));
        return block;
      }),
    );
    const inertia = withScratch((scratch) => {
      const r = influenceVectors(scratch, this.reference.structure);
      return terms.list.map(({ quantity }, q) => {
        const table = Matrix.zeros(arena, RIGID_MOTIONS, RIGID_MOTIONS + size);
        if (quantity !== 'mass') return table;
        const forces = sparseProduct(scratch, this.matrices[q], r);
        addInnerProduct(table.columnRange(0, RIGID_MOTIONS), forces, r);
        addInnerProduct(table.columnRange(RIGID_MOTIONS, table.columns), forces, basis);
        return table;
      });
    });
    return { gram, inertia };
  }

  private imageOf(q: number, basis: Matrix, { list, yardsticks }: Terms): Matrix {
    const { quantity, direction } = list[q];
    const { rows, columns } = basis;
    this.matrices[q] ??= yardsticks[quantity].assemble(this.arena, this.reference.structure, direction as Sample);
    const image = (this.images[q] ??= { store: new GrowingMatrix(this.arena, rows, rows), columns: 0 });
    image.store.reserve(columns, image.columns);
    if (image.columns < columns) {
      withScratch((scratch) => {
        const forces = sparseProduct(scratch, this.matrices[q], basis.columnRange(image.columns, columns));
        image.store.room.columnRange(image.columns, columns).assign(this.factor.forward(forces));
      });
    }
    image.columns = columns;
    return image.store.room.columnRange(0, columns);
  }
}
