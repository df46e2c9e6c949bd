// Dashpots that the frame's unknowns cannot carry as the user drew them.
import type { LinkPart } from '../elements/link';
import { withScratch } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { DOFS, DOFS_OF_KIND } from '../model/dofs';
import { InputError } from '../model/problems';
import type { Message } from '../presentation/message';
import type { Assembly } from '../structure/assembly';
import type { Structure } from '../structure/structure';

/** A direction with neither stiffness nor mass is dropped, which for a dashpot on it is the same as a support. */
export function idleEndWarnings(structure: Structure, dashpots: readonly LinkPart[]): Message[] {
  const { joints, unknowns, model } = structure;
  const isIdle = (id: string | undefined, { gauge: { firstDof, direction } }: LinkPart): boolean => {
    const node = id === undefined ? undefined : joints.index.get(id);
    if (node === undefined) return false;
    const dofs = [0, 1, 2].filter((axis) => direction[axis] !== 0).map((axis) => firstDof + axis);
    return dofs.every((dof) => {
      const motion = joints.motions[6 * node + dof];
      const isInPlane = DOFS_OF_KIND[model.kind].includes(DOFS[dof]);
      return isInPlane && motion > 0 && !unknowns.motions.moves(motion);
    });
  };
  const loose = dashpots.filter((dashpot) => isIdle(dashpot.link.from, dashpot) || isIdle(dashpot.link.to, dashpot));
  if (loose.length === 0) return [];
  return [{ code: 'damping.idleDashpotEnds', ids: loose.map(({ link }) => link.id) }];
}

/** Such a motion is held by a stand-in spring, which is harmless only while no dashpot pushes on it. */
export function refuseMasslessMechanisms(assembly: Assembly, dashpots: readonly LinkPart[]): void {
  const { standIns, factor } = assembly.stabilised();
  const { motions } = assembly.structure.unknowns;
  for (const unknown of standIns) {
    withScratch((scratch) => {
      const x = Matrix.zeros(scratch, factor.size, 1);
      x.data[unknown] = 1;
      factor.solve(x);
      const pushing = dashpots.find(
        ({ motion }) => Math.abs(motions.value(motion, x.data)) > 1e-6 * Math.abs(x.data[unknown]),
      );
      if (!pushing) return;
      throw new InputError({
        code: 'damping.dashpotOnMechanism',
        id: pushing.link.id,
        place: assembly.structure.unknowns.place(unknown),
      });
    });
  }
}
