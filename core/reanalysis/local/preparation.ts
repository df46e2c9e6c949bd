// Grows the basis until the designs put to it are enclosed, and keeps it in the cache.
import { Arena, withScratch } from '../../kernels/memory';
import type { ReportProgress } from '../../presentation/progress';
import type { Assembly } from '../../structure/assembly';
import { NO_CHANGE, type ChangeSet } from '../../structure/change-set';
import { cachedModes, type Cache, type Modes } from '../../structure/modes';
import { influenceVectors } from '../../structure/participation';
import { withMargin } from '../baseline';
import { stepSeconds, workloadOf, type Workload } from '../cost';
import { packBasis, unpackBasis, type Basis } from './basis';
import { ChangedPart } from './changed-part';
import { ExistingModes } from './existing-modes';
import { Reanalysis, type Reanalysed, type ReducedMethod, type Shortfall } from './reanalysis';
import { RestSpace } from './rest-space';

const FIRST_BLOCKS = 2;
const MOST_BLOCKS = 40;
const MOST_MODE_ROUNDS = 4;

export interface PreparationRequest {
  readonly count: number;
  readonly withShapes: boolean;
  readonly cache?: Cache;
}

export class Preparation {
  /** Undefined until a design needs it. */
  reanalysis?: Reanalysis;
  private space?: RestSpace;
  private spaceArena: Arena;
  private basisArena: Arena;
  private blocks = 0;
  private modeRounds = 0;
  private readonly existing: ExistingModes;
  private readonly key: string;

  constructor(
    private readonly arena: Arena,
    private readonly assembly: Assembly,
    private part: ChangedPart,
    private modes: Modes,
    private readonly request: PreparationRequest,
  ) {
    this.spaceArena = new Arena(arena);
    this.basisArena = new Arena(arena);
    this.existing = new ExistingModes(assembly, request.count, modes.eigenvalues.length, part.unknowns.length);
    this.key = withScratch((scratch) => {
      const { cache, count, withShapes } = request;
      if (!cache) return '';
      const { stiffness, mass } = part.matrices(scratch, NO_CHANGE, 0);
      const geometry = withShapes ? influenceVectors(scratch, assembly.structure).data : '';
      return cache.store.key([
        'basis',
        cache.matricesKey,
        JSON.stringify([count, part.boundary, part.owned]),
        stiffness.data,
        mass.data,
        geometry,
      ]);
    });
    const stored = request.cache?.store.load(this.key);
    if (!stored) return;
    this.part = part.sharing([...stored.boundary]);
    this.adopt((basisArena) => unpackBasis(basisArena, stored, stored.boundary.length, assembly.structure.size));
  }

  get workload(): Workload {
    const { part, assembly, request, modes } = this;
    return workloadOf(assembly.structure.size, request.count, part, modes.eigenvalues.length);
  }

  /** The faster of the rational iteration and the dense solve, on the basis as it stands. */
  get fasterMethod(): ReducedMethod {
    const size = this.reanalysis && this.part.boundary.length + this.reanalysis.basis.upper.theta.length;
    return stepSeconds(this.workload, 'dense', size) < stepSeconds(this.workload, 'rational', size)
      ? 'dense'
      : 'rational';
  }

  /** Grows the basis if it must. Undefined where no basis will do, and the design needs a fresh solve. */
  solve(
    arena: Arena,
    design: ChangeSet,
    method: ReducedMethod | 'auto',
    report?: ReportProgress,
  ): Reanalysed | undefined {
    const attempt = (): Reanalysed | Shortfall => this.attempt(arena, design, method);
    let result = attempt();
    if (result === 'modes' || result === 'poles') {
      this.cover([design], method, report);
      result = attempt();
    }
    return typeof result === 'string' ? undefined : result;
  }

  /** Grows the basis until it serves these designs, as far as any can. */
  cover(designs: readonly ChangeSet[], method: ReducedMethod | 'auto', report?: ReportProgress): void {
    const before = this.reanalysis;
    for (const design of designs) {
      for (let canGrow = true; canGrow;) {
        const result = withScratch((scratch) => this.attempt(scratch, design, method));
        canGrow = (result === 'modes' && this.addModes(report)) || (result === 'poles' && this.addPoles(report));
      }
    }
    const { space, request } = this;
    if (this.reanalysis === before || !space) return;
    if (request.withShapes) this.adopt((arena) => space.reduce(arena, true));
    const { basis } = this.reanalysis as Reanalysis;
    request.cache?.store.save(this.key, { ...packBasis(basis), boundary: Float64Array.from(this.part.boundary) });
  }

  private attempt(arena: Arena, design: ChangeSet, method: ReducedMethod | 'auto'): Reanalysed | Shortfall {
    const count = this.existing.under(design);
    if (!count) return 'precision';
    if (!this.reanalysis) return this.blocks < MOST_BLOCKS ? 'poles' : 'precision';
    return this.reanalysis.solve(arena, design, count, method === 'auto' ? this.fasterMethod : method);
  }

  private addPoles(report?: ReportProgress): boolean {
    const progress = (): void => report?.('Preparing the reanalysis', 1 - 0.7 ** this.blocks);
    if (this.blocks >= MOST_BLOCKS) return false;
    let { space } = this;
    if (space) {
      if (!space.grow()) return false;
      this.blocks++;
    } else {
      this.part = this.part.sharing(this.assembly.stabilised(report).standIns);
      progress();
      space = this.space = new RestSpace(this.spaceArena, this.assembly, this.part, this.leadingModes());
      for (this.blocks = 1; this.blocks <= FIRST_BLOCKS && space.grow(); this.blocks++) progress();
    }
    progress();
    const grown = space;
    this.adopt((arena) => grown.reduce(arena, false));
    return true;
  }

  private addModes(report?: ReportProgress): boolean {
    if (this.modeRounds === MOST_MODE_ROUNDS) return false;
    this.modeRounds++;
    if (this.modes.eigenvalues.length < this.modesWanted)
      this.modes = cachedModes(this.arena, this.assembly, this.modesWanted, this.request.cache, report);
    this.spaceArena.release();
    this.spaceArena = new Arena(this.arena);
    this.space = undefined;
    this.blocks = 0;
    return this.addPoles(report);
  }

  private get modesWanted(): number {
    let count = withMargin(this.request.count);
    for (let round = 0; round < this.modeRounds; round++) count = withMargin(withMargin(count));
    return count;
  }

  /** The cache may hold far more modes than this study needs. */
  private leadingModes(): Pick<Modes, 'eigenvalues' | 'shapes' | 'cutoff'> {
    const { eigenvalues, shapes } = this.modes;
    const count = this.modesWanted;
    if (eigenvalues.length <= 1.2 * count + 16) return this.modes;
    return {
      eigenvalues: eigenvalues.subarray(0, count),
      shapes: shapes.columnRange(0, count),
      cutoff: eigenvalues[count] * (1 - 1e-6),
    };
  }

  private adopt(build: (arena: Arena) => Basis): void {
    this.basisArena.release();
    this.basisArena = new Arena(this.arena);
    const baseline = {
      zeros: this.modes.eigenvalues.filter((value) => value === 0).length,
      rounding: this.modes.rounding,
    };
    this.reanalysis = new Reanalysis(
      this.basisArena,
      this.assembly.structure,
      this.part,
      build(this.basisArena),
      baseline,
    );
  }
}
