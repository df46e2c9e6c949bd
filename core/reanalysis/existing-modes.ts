// How many modes a design has. That changes only where it takes a mass to zero or raises one from it.
import { finiteModeCount } from '../eigen/pencil';
import { connectivityOf, type Design } from '../frame/design';
import type { Frame } from '../frame/frame';
import { Structure } from '../frame/structure';
import { withScratch } from '../kernels/memory';

export class ExistingModes {
  private readonly known = new Map<string, number | undefined>();
  private hasModesToSpare?: boolean;

  constructor(
    private readonly frame: Frame,
    private readonly wanted: number,
    /** Of the unmodified frame; all it has, where that is fewer than wanted. */
    private readonly solved: number,
    private readonly changedDofs: number,
  ) {}

  /** Of those wanted. Undefined where the design brings an idle DOF to life, which the frame has no unknown for. */
  under(design: Design): number | undefined {
    const { key, gains } = connectivityOf(this.frame.structure, design);
    if (key === '') return Math.min(this.wanted, this.solved);
    if (!this.known.has(key)) this.known.set(key, gains && this.wakesIdleDofs(design) ? undefined : this.count(design));
    return this.known.get(key);
  }

  private wakesIdleDofs(design: Design): boolean {
    const { model, variant, idle } = this.frame.structure;
    if (idle === 0) return false;
    const [before, after] = [variant, { ...variant, design }].map((each) =>
      new Structure(model, each, true).activity(),
    );
    return after.some((activity, unknown) => activity > 0 && before[unknown] === 0);
  }

  private count(design: Design): number {
    const { frame, wanted } = this;
    const rank = (of: Frame, enough: number): number =>
      finiteModeCount(of.matrices.mass, () => of.pencil.symbolic, enough);
    const enough = wanted + this.changedDofs;
    if ((this.hasModesToSpare ??= rank(frame, enough) >= enough)) return wanted;
    return withScratch((scratch) => Math.min(wanted, rank(frame.modified(scratch, design), wanted)));
  }
}
