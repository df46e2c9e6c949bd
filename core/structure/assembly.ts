import type { Pencil } from '../eigen/pencil';
import type { Arena } from '../kernels/memory';
import { analysePattern } from '../linalg/symbolic';
import { massProblems } from '../model/checks';
import { InputError, refusal } from '../model/problems';
import type { Model } from '../model/schema';
import type { ReportProgress } from '../presentation/progress';
import { assemble, type Matrices } from './assemble';
import type { ChangeSet } from './change-set';
import { stabilise, type Stabilised } from './stability';
import { axialForcesOf } from './statics';
import { Structure, type StructureState } from './structure';

/** A structure with its K and M. The ordering and the factor are made when first needed, since a cache may spare them. */
export class Assembly {
  readonly structure: Structure;
  readonly matrices: Matrices;
  private ordered?: Pencil;
  private factored?: Stabilised;

  constructor(
    readonly arena: Arena,
    model: Model,
    state: StructureState = model.pDelta === undefined ? {} : { axialForces: axialForcesOf(model, model.pDelta) },
  ) {
    this.structure = new Structure(model, state);
    this.matrices = assemble(arena, this.structure);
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

  /** The frame with some parts changed. Axial forces for P-delta stay as they are here. */
  modified(arena: Arena, design: ChangeSet): Assembly {
    return new Assembly(arena, this.structure.model, { ...this.structure.state, design });
  }

  requireMass(): void {
    if (this.hasMass) return;
    const problems = massProblems(this.structure.model);
    if (problems.length) throw refusal(problems);
    throw new InputError(
      'No mass is free to move: it all lies on supports or out of the plane. Add mass to a free node or a member.',
    );
  }
}
