// SAP2000 analyses a DOF only if something stiffens it, so a mass anywhere else gives no mode.
import { areaShapes } from '../../../model/area-shape';
import { BoxIndex } from '../../../model/box-index';
import { DOFS, type Dof } from '../../../model/dofs';
import { axesAlong, difference, position, type Vector3 } from '../../../model/geometry';
import { withFields } from '../../../model/lists';
import type { Link, Model } from '../../../model/schema';
import type { Ledger } from '../ledger';

const FLOOR_DOFS: readonly Dof[] = ['ux', 'uy', 'rz'];

/** The DOFs of each node that something holds. A node that nothing holds is not among them. */
function heldDofs(model: Model): Map<string, Set<Dof>> {
  const held = new Map<string, Set<Dof>>();
  const everyDof = new Set(DOFS);
  const hold = (node: string, dofs: readonly Dof[]): void => {
    if (held.get(node) !== everyDof) held.set(node, new Set([...(held.get(node) ?? []), ...dofs]));
  };
  for (const { from, to } of model.members) held.set(from, everyDof).set(to, everyDof);
  for (const { nodes } of model.areas) for (const id of nodes) held.set(id, everyDof);
  const others = model.nodes.filter(({ id }) => !held.has(id));
  const shapes = others.length ? areaShapes(model) : [];
  const index = new BoxIndex(shapes.map(({ corners }) => corners));
  for (const node of others) {
    const place = position(node);
    if (index.near([place], shapes[0]?.tolerance ?? 0).some((at) => shapes[at].touches(place)))
      held.set(node.id, everyDof);
  }
  for (const { nodes } of model.diaphragms) for (const id of nodes) hold(id, FLOOR_DOFS);
  for (const { nodes, dofs = DOFS } of model.constraints) for (const id of nodes) hold(id, dofs);
  for (const link of model.links) {
    const { from, to = from } = link;
    for (const id of [from, to]) hold(id, linkedDofs(link, model));
  }
  for (const { node, fix } of model.supports) if (held.has(node)) hold(node, fix);
  return held;
}

const places = new WeakMap<Model['nodes'], Map<string, Vector3>>();

function linkedDofs({ from, to = from, dof, axes, direction, roll }: Link, { nodes }: Model): readonly Dof[] {
  const at = DOFS.indexOf(dof as Dof);
  if (axes !== 'local') return [DOFS[at]];
  if (!places.has(nodes)) places.set(nodes, new Map(nodes.map((node) => [node.id, position(node)])));
  const [start, end] = [from, to].map((id) => places.get(nodes)?.get(id) as Vector3);
  const axis = axesAlong(direction ? position(direction) : difference(end, start), roll)[at % 3];
  return DOFS.filter((_, k) => k < 3 === at < 3 && axis[k % 3] !== 0);
}

export function withoutLooseJoints(model: Model, ledger: Ledger): Model {
  const held = heldDofs(model);
  const isKept = ({ node }: { node: string }, isLaden = true): boolean => {
    if (!held.has(node) && isLaden) ledger.leftOut({ code: 'sap2000.looseJoint' }, node);
    return held.has(node);
  };
  const { activeDofs = DOFS } = model;
  const masses = model.masses
    .filter((mass) => isKept(mass))
    .map((mass) => {
      const loose = activeDofs.filter((dof) => mass[dof] && !held.get(mass.node)?.has(dof));
      if (loose.length) ledger.leftOut({ code: 'sap2000.looseMass' }, mass.node);
      return withFields(mass, Object.fromEntries(loose.map((dof) => [dof, undefined])));
    });
  return {
    ...model,
    nodes: model.nodes.filter(({ id }) => held.has(id)),
    supports: model.supports.filter((support) => isKept(support, false)),
    masses,
    loadCases: model.loadCases.map((loads) =>
      withFields(loads, { nodal: loads.nodal?.filter((load) => isKept(load)) }),
    ),
    groups: model.groups.map((group) => withFields(group, { nodes: group.nodes?.filter((id) => held.has(id)) })),
  };
}
