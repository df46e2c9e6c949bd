import { DOFS, type Dof, type Kind } from '../../model/dofs';
import type { Model } from '../../model/schema';

/** The DOF in the plane whose restraint each DOF out of it takes on. */
const COUNTERPARTS: Partial<Record<Dof, Dof>> = { uy: 'ux', rx: 'ry', rz: 'ry' };

/** A plane frame made a space frame keeps its fixed and pinned supports fixed and pinned, and its masses act in y as in x. */
export function changeKind(model: Model, kind: Kind): Model {
  if (kind === model.kind) return model;
  if (kind === 'plane') return { ...model, kind };
  return {
    ...model,
    kind,
    supports: model.supports.map(({ node, fix }) => ({
      node,
      fix: DOFS.filter((dof) => fix.includes(dof) || fix.includes(COUNTERPARTS[dof] ?? dof)),
    })),
    masses: model.masses.map((mass) => (mass.ux && mass.uy === undefined ? { ...mass, uy: mass.ux } : mass)),
  };
}
