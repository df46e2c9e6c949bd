// A mechanism that moves no mass has no mode, as where a floor with horizontal mass alone loses its column.
import { symmetricEigenvalues } from '../eigen/symmetric';
import { isFraming, type Part } from '../elements/element';
import { withScratch } from '../kernels/memory';
import { DOFS } from '../model/dofs';
import { placeText, type Place } from '../presentation/places';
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
function isActive({ joints, unknowns }: Structure, node: number, dof: number): boolean {
  return unknowns.motions.moves(joints.motions[6 * node + dof]);
}

/** A place that moves freely, and without mass, once this part is gone. `study` has just solved that `design`. */
export function loosePlace(study: Study, part: Part, design: ChangeSet): Place | undefined {
  const { assembly } = study.baseline;
  const { structure } = assembly;
  if (study.reanalysis && isPlainlyHeld(study.reanalysis, structure)) return undefined;
  return withScratch((scratch) => {
    const without = assembly.modified(scratch, design);
    for (const node of part.nodes) {
      const dof = [0, 1, 2].find((each) => isActive(structure, node, each) && !isActive(without.structure, node, each));
      // A node that only this part met goes with it.
      if (
        dof !== undefined &&
        structure.parts.some((other) => other !== part && isFraming(other) && other.nodes.includes(node))
      )
        return { owner: 'node', id: structure.model.nodes[node].id, directions: [DOFS[dof]] };
    }
    const [before, after] = [assembly, without].map((each) =>
      each.stabilised().standIns.map((unknown) => each.structure.unknowns.place(unknown)),
    );
    const known = new Set(before.map(placeText));
    return after.length > before.length ? (after.find((place) => !known.has(placeText(place))) ?? after[0]) : undefined;
  });
}
