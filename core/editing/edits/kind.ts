import { DOFS, type Dof, type Kind } from '../../model/dofs';
import { changeEach } from '../../model/lists';
import { placedAreas } from '../../model/placed-areas';
import type { Model } from '../../model/schema';
import { withOpenings } from './openings';

/** The DOF in the plane whose restraint each DOF out of it takes on. */
const COUNTERPARTS: Partial<Record<Dof, Dof>> = { uy: 'ux', rx: 'ry', rz: 'ry' };

/** A plane frame made a space frame keeps its fixed and pinned supports fixed and pinned, and its masses act in y as in x. */
export function changeKind(model: Model, kind: Kind): Model {
  if (kind === model.kind) return model;
  if (kind === 'plane') return { ...model, kind };
  const extended = <Held extends { fix: Dof[] }>(held: Held): Held => ({
    ...held,
    fix: DOFS.filter((dof) => held.fix.includes(dof) || held.fix.includes(COUNTERPARTS[dof] ?? dof)),
  });
  // In a plane frame an opening takes its y from the nodes.
  const shapes = new Map(placedAreas(model).map(({ area, shape }) => [area, shape]));
  return {
    ...model,
    kind,
    supports: model.supports.map(extended),
    edgeSupports: changeEach(model.edgeSupports, extended),
    areas: changeEach(model.areas, (area) => withOpenings(area, shapes.get(area)?.openings, kind)),
    masses: model.masses.map((mass) => (mass.ux && mass.uy === undefined ? { ...mass, uy: mass.ux } : mass)),
  };
}
