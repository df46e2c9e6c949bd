// Some modes, and residual vectors V for all the others. V starts as the static response to the loads, less the modes'
// share of it, which is the static correction, and grows by block Lanczos on (K + σM)⁻¹·M.
// Throughout, Vᵀ·(K + σM)·V = I and Φᵀ·M·V = 0, so a massless direction is only a zero of Vᵀ·M·V.
// It is no ResidualSpace, which needs the halves of a factor: a modified system, and the far shift, give only solves.
import { dashpotColumns } from '../../damping/damping';
import { symmetricEigenpairs } from '../../eigen/symmetric';
import { kernels } from '../../kernels/kernels';
import { Arena, withScratch } from '../../kernels/memory';
import { GrowingMatrix } from '../../linalg/growing-matrix';
import { Matrix } from '../../linalg/matrix';
import { addInnerProduct, addProduct, innerProduct } from '../../linalg/products';
import { FAR_SHIFT, ringsAt, type System } from '../system';

/** (m·s² + c·s + k)·q + s·D·Dᵀ·q = loads·a, with m, c and k diagonal. The modes come first, the massless last. */
export interface ModalEquations {
  /** Coordinates with m = 1 and k = ω². The rest have m = 0 and k = 1. */
  readonly massive: number;
  readonly stiffness: Float64Array;
  /** c, the proportional damping. */
  readonly rates: Float64Array;
  /** D, with a column for each dashpot. */
  readonly dashpots: Matrix;
  /** A column for each component of the ground motion. */
  readonly loads: Matrix;
}

export interface ModalModel extends ModalEquations {
  /** How many coordinates are true modes. */
  readonly modes: number;
  /** x = shapes·q */
  readonly shapes: Matrix;
}

/** A vector with no more than this share left after orthogonalising holds nothing new. */
const SPENT = 1e-9;
const MOST_PASSES = 4;
/**
 * Lanczos finds modes from the lowest up, and a large model has hundreds below a record's highest frequencies.
 * Where damping blurs them, later blocks take a far shift, which spreads them over that band (rational Krylov).
 */
const NEAR_BLOCKS = 16;
const FAR_ABOVE_DOFS = 1000;
/** In one block with this many, the ground's loads would gain too few vectors, so they get a sequence of their own. */
const MANY_DASHPOTS = 8;
/** Above 10⁶ rad/s a coordinate follows any earthquake statically. In s². */
const MASSLESS_BELOW = 1e-12;

const dotOf = (a: Matrix, b: Matrix, j: number): number => kernels.dot(a.rows, a.addressOf(0, j), b.addressOf(0, j));

/** A block Lanczos sequence. */
interface Chain {
  /** The loads whose static responses are the next block. */
  pending: Matrix;
  /** Where the blocks so far start among the vectors. */
  readonly starts: number[];
}

export class ResidualBasis {
  private readonly modes: Matrix;
  private readonly modeInertia: Matrix;
  private readonly loads: Matrix;
  private readonly dashpots: Matrix;
  /** The ground's loads first. */
  private readonly chains: Chain[];
  private readonly vectors: GrowingMatrix;
  private count = 0;
  /** Vᵀ·M·V in the lower triangle, known for the first `projected` vectors. */
  private readonly projectedMass: GrowingMatrix;
  private projected = 0;

  constructor(
    arena: Arena,
    private readonly system: System,
    axes: readonly number[],
    modeCount: number = Infinity,
  ) {
    this.modes = system.shapes.columnRange(0, Math.min(modeCount, system.shapes.columns));
    this.modeInertia = system.mass(arena, this.modes);
    this.loads = system.loads.pickColumns(arena, axes);
    this.dashpots = dashpotColumns(arena, system.structure, system.dashpots);
    const pending = Matrix.zeros(arena, this.modes.rows, axes.length + this.dashpots.columns);
    const parts = [
      pending.columnRange(0, axes.length).assign(this.loads),
      pending.columnRange(axes.length, pending.columns).assign(this.dashpots),
    ];
    this.chains = (this.dashpots.columns < MANY_DASHPOTS ? [pending] : parts).map((pending) => ({
      pending,
      starts: [],
    }));
    const dofs = this.modes.rows;
    this.vectors = new GrowingMatrix(arena, dofs, dofs);
    this.projectedMass = new GrowingMatrix(arena, 'square', dofs);
  }

  get size(): number {
    return this.count;
  }

  /** The basis holds all the motion that the loads can cause. */
  get isComplete(): boolean {
    return this.chains.every((chain) => this.isSpent(chain));
  }

  /** Adds whole blocks, at least one of each sequence, until there are `wanted` vectors or no more to find. */
  growTo(wanted: number): void {
    const live = this.chains.filter((chain) => !this.isSpent(chain));
    live.forEach((chain, k) =>
      this.extend(chain, this.count + Math.max(Math.ceil((wanted - this.count) / (live.length - k)), 1)),
    );
  }

  /**
   * The equations in Ritz coordinates. A few more vectors are grown from `watched`, for these equations only: by
   * reciprocity, a load on the watched DOFs finds local modes there that carry too little mass for the ground to find.
   */
  equations(arena: Arena, watched?: { readonly load: Matrix; readonly vectors: number }): ModalModel {
    const kept = this.count;
    if (watched && !this.isComplete)
      this.extend({ pending: watched.load.copy(arena), starts: [] }, kept + watched.vectors);
    const model = this.ritzModel(arena);
    this.count = kept;
    this.projected = kept;
    return model;
  }

  private ritzModel(arena: Arena): ModalModel {
    const { system, modes, count, projected } = this;
    const p = modes.columns;
    const size = modes.columns + count;
    const basis = this.vectors.room.columnRange(0, count);
    withScratch((scratch) => {
      const inertia = system.mass(scratch, basis.columnRange(projected, count));
      addInnerProduct(this.projectedMass.room.block(projected, 0, count - projected, count).clear(), inertia, basis);
    });
    const { values: thetas, vectors } =
      count > 0
        ? symmetricEigenpairs(arena, this.projectedMass.room.block(0, 0, count, count))
        : { values: new Float64Array(), vectors: Matrix.zeros(arena, 0, 0) };
    const massive = p + thetas.filter((theta) => theta > MASSLESS_BELOW + 1e-13 * thetas[0]).length;
    const stiffness = Float64Array.from({ length: size }, (_, j) =>
      j < p ? system.eigenvalues[j] : j < massive ? Math.max(1 / thetas[j - p] - system.shift, 0) : 1,
    );
    for (let j = p; j < massive; j++) vectors.scaleColumn(j - p, 1 / Math.sqrt(thetas[j - p]));
    const shapes = Matrix.zeros(arena, modes.rows, size);
    shapes.columnRange(0, p).assign(modes);
    addProduct(shapes.columnRange(p, size), basis, vectors);
    const { damping } = system;
    return {
      modes: p,
      massive,
      stiffness,
      shapes,
      rates: stiffness.map((value, j) => (j < massive ? damping.rate(value) : (damping.rayleigh?.a1 ?? 0))),
      dashpots: innerProduct(arena, shapes, this.dashpots),
      loads: innerProduct(arena, shapes, this.loads),
    };
  }

  private isSpent({ pending }: Chain): boolean {
    return pending.columns === 0 || this.modes.columns + this.count >= this.modes.rows;
  }

  private extend(chain: Chain, wanted: number): void {
    const room = wanted + chain.pending.columns;
    this.vectors.reserve(room, this.count);
    this.projectedMass.reserve(room, this.projected);
    while (this.count < wanted && !this.isSpent(chain)) withScratch((scratch) => this.addBlock(scratch, chain));
  }

  private addBlock(scratch: Arena, chain: Chain): void {
    const { system } = this;
    const { pending, starts } = chain;
    const first = this.count;
    const isFar = starts.length >= NEAR_BLOCKS && this.modes.rows > FAR_ABOVE_DOFS && !ringsAt(system, FAR_SHIFT);
    const block = isFar ? system.solveFar(pending.copy(scratch)) : system.solve(pending.copy(scratch));
    // M·v of a massless v is rounding, which must not pass for a new direction.
    const noise = starts.length === 0 ? 0 : 1e-13 / (system.eigenvalues[0] + system.shift);
    const floors = Array.from({ length: block.columns }, (_, j) =>
      Math.max(SPENT * Math.sqrt(Math.abs(dotOf(block, pending, j))), noise),
    );
    // But for rounding, a new block has a share in the last two alone.
    this.orthogonalise(scratch, block, isFar ? this.forces(scratch, block) : pending, starts.at(-2) ?? starts[0] ?? 0);
    starts.push(first);
    for (let j = 0; j < block.columns && !this.isSpent(chain); j++)
      withScratch((own) => this.append(own, block.columnRange(j, j + 1), floors[j]));
    const added = this.vectors.room.columnRange(first, this.count);
    chain.pending = pending.columnRange(0, added.columns).assign(system.mass(scratch, added));
  }

  /** A pass that removes much leaves rounding that is no longer small, so it is repeated. */
  private append(scratch: Arena, x: Matrix, floor: number): void {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const forces = this.forces(scratch, x);
      const energy = dotOf(x, forces, 0);
      if (!(energy > floor ** 2)) return;
      const removed = this.orthogonalise(scratch, x, forces, 0);
      if (removed > 0.1 * energy) continue;
      const slot = this.vectors.room.columnRange(this.count, ++this.count);
      slot.assign(x).scaleColumn(0, 1 / Math.sqrt(energy - removed));
      return;
    }
  }

  /** Removes from X the modes and the vectors from `first` on; `forces` is (K + σM)·X. Returns the energy removed. */
  private orthogonalise(scratch: Arena, x: Matrix, forces: Matrix, first: number): number {
    const { eigenvalues, shift } = this.system;
    const known = this.vectors.room.columnRange(first, this.count);
    const shares = innerProduct(scratch, known, forces);
    addProduct(x, known, shares, -1);
    const modal = innerProduct(scratch, this.modeInertia, x);
    addProduct(x, this.modes, modal, -1);
    let energy = dotOf(shares, shares, 0);
    for (let j = 0; j < modal.rows; j++) energy += (eigenvalues[j] + shift) * modal.get(j, 0) ** 2;
    return energy;
  }

  /** (K + σM)·X */
  private forces(arena: Arena, x: Matrix): Matrix {
    const { system } = this;
    const forces = system.stiffness(arena, x);
    return system.shift ? forces.addScaled(system.shift, system.mass(arena, x)) : forces;
  }
}
