// How many modes a design has. That changes only where it takes a mass to zero or raises one from it.
import { finiteModeCount } from '../../eigen/pencil';
import { withScratch } from '../../kernels/memory';
import type { Assembly } from '../../structure/assembly';
import { connectivityOf, type ChangeSet } from '../../structure/change-set';
import { Structure } from '../../structure/structure';

export class ExistingModes {
  private readonly known = new Map<string, number | undefined>();
  private hasModesToSpare?: boolean;

  constructor(
    private readonly assembly: Assembly,
    private readonly wanted: number,
    /** Of the unmodified frame; all it has, where that is fewer than wanted. */
    private readonly solved: number,
    private readonly changedDofs: number,
  ) {}

  /** Of those wanted. Undefined where the design brings an idle DOF to life, which the frame has no unknown for. */
  under(design: ChangeSet): number | undefined {
    const { key, gains } = connectivityOf(design);
    if (key === '') return Math.min(this.wanted, this.solved);
    if (!this.known.has(key)) this.known.set(key, gains && this.wakesIdleDofs(design) ? undefined : this.count(design));
    return this.known.get(key);
  }

  private wakesIdleDofs(design: ChangeSet): boolean {
    const { skeleton, state, idle } = this.assembly.structure;
    if (idle === 0) return false;
    const [before, after] = [state, { ...state, changes: design }].map((each) =>
      new Structure(skeleton, each, true).activity(),
    );
    return after.some((activity, unknown) => activity > 0 && before[unknown] === 0);
  }

  private count(design: ChangeSet): number {
    const { assembly, wanted } = this;
    const rank = (of: Assembly, enough: number): number =>
      finiteModeCount(of.matrices.mass, () => of.pencil.symbolic, enough);
    const enough = wanted + this.changedDofs;
    if ((this.hasModesToSpare ??= rank(assembly, enough) >= enough)) return wanted;
    return withScratch((scratch) => Math.min(wanted, rank(assembly.modified(scratch, design), wanted)));
  }
}
