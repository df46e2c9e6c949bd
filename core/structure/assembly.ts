import type { Pencil } from '../eigen/pencil';
import type { Arena } from '../kernels/memory';
import { analysePattern } from '../linalg/symbolic';
import { massProblems } from '../model/checks';
import { InputError, refusal } from '../model/problems';
import type { Model } from '../model/schema';
import type { ReportProgress } from '../presentation/progress';
import { assemble, type Matrices } from './assemble';
import type { ChangeSet } from './change-set';
import { pDeltaState } from './p-delta';
import { Skeleton } from './skeleton';
import { stabilise, type Stabilised } from './stability';
import { Structure } from './structure';

/** A structure with its K and M. The ordering and the factor are made when first needed, since a cache may spare them. */
export class Assembly {
  readonly matrices: Matrices;
  private ordered?: Pencil;
  private factored?: Stabilised;

  constructor(
    readonly arena: Arena,
    readonly structure: Structure,
  ) {
    this.matrices = assemble(arena, structure);
  }

  /** The model as it stands, with the geometric stiffness of its P-delta case. */
  static of(arena: Arena, model: Model, fineness = 1): Assembly {
    const skeleton = new Skeleton(model, fineness);
    return new Assembly(arena, new Structure(skeleton, pDeltaState(skeleton)));
  }

  get hasMass(): boolean {
    return this.matrices.mass.values.some((value) => value !== 0);
  }

  get pencil(): Pencil {
    const { arena, matrices, structure } = this;
    return (this.ordered ??= {
      ...matrices,
      symbolic: analysePattern(arena, matrices.stiffness, structure.unknowns.pointStarts()),
    });
  }

  stabilised(report?: ReportProgress): Stabilised {
    return (this.factored ??= stabilise(this.arena, this.structure, this.pencil, (fraction) =>
      report?.('Factorising', fraction),
    ));
  }

  /** With some parts changed. The stresses for P-delta stay as they are here. */
  modified(arena: Arena, changes: ChangeSet): Assembly {
    const { skeleton, state } = this.structure;
    return new Assembly(arena, new Structure(skeleton, { ...state, changes }));
  }

  requireMass(): void {
    if (this.hasMass) return;
    const problems = massProblems(this.structure.model);
    if (problems.length) throw refusal(problems);
    throw new InputError({ code: 'structure.noFreeMass' });
  }
}
