// A mechanism that moves no mass has no mode, as where a floor with horizontal mass alone loses its column.
import { symmetricEigenvalues } from '../eigen/symmetric';
import { withScratch } from '../kernels/memory';
import { DOFS } from '../model/dofs';
import type { Reanalysis } from '../reanalysis/local/reanalysis';
import type { Study } from '../reanalysis/study';
import type { ChangeSet } from '../structure/change-set';
import type { Structure } from '../structure/structure';

/** Where the rest of the frame keeps less than this share of some stiffness, it may keep none. */
const SUSPECT_SHARE = 1e-6;

/** The basis shows at little cost that most removals leave nothing loose. */
function isPlainlyHeld({ basis, part }: Reanalysis, { unknowns }: Structure): boolean {
  if (part.owned.some((unknown) => unknowns.point[unknown].owner === 'node' && unknowns.dof[unknown] < 3)) return false;
  if (basis.stiffness.rows === 0) return true;
  return withScratch((scratch) =>
    symmetricEigenvalues(basis.stiffness.copy(scratch)).every((share) => share > SUSPECT_SHARE),
  );
}

/** Whether a node's translation has an unknown: one that nothing resists is dropped. */
function isActive({ joints, unknowns: { motions } }: Structure, node: number, dof: number): boolean {
  const motion = joints.motions[6 * node + dof];
  return motions.start[motion] < motions.start[motion + 1];
}

/** A place that moves freely, and without mass, once this member is gone. `study` has just solved that `design`. */
export function loosePlace(study: Study, member: number, design: ChangeSet): string | undefined {
  const { assembly } = study.baseline;
  const { structure } = assembly;
  if (study.reanalysis && isPlainlyHeld(study.reanalysis, structure)) return undefined;
  return withScratch((scratch) => {
    const without = assembly.modified(scratch, design);
    const { meshes, model } = structure;
    for (const node of [meshes[member].from, meshes[member].to]) {
      const dof = [0, 1, 2].find((each) => isActive(structure, node, each) && !isActive(without.structure, node, each));
      // A node that only this member met goes with it.
      if (dof !== undefined && meshes.some(({ from, to }, other) => other !== member && (from === node || to === node)))
        return `node "${model.nodes[node].id}" (${DOFS[dof]})`;
    }
    const [before, after] = [assembly, without].map((each) => {
      const { unknowns } = each.structure;
      return each.stabilised().standIns.map((unknown) => `${unknowns.place(unknown)} (${unknowns.direction(unknown)})`);
    });
    return after.length > before.length ? (after.find((place) => !before.includes(place)) ?? after[0]) : undefined;
  });
}
