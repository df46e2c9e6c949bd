// What the selected nodes carry: supports, masses and rigid floors.
import {
  addDiaphragmsByLevel,
  restraints,
  setDiaphragm,
  setMass,
  setRestraints,
  totals,
} from '../../core/editing/edits/assign';
import { EdgeSupports, setEdgeRestraints, type Edge } from '../../core/editing/edits/edge-supports';
import { DOFS_OF_KIND, type Dof, type Kind } from '../../core/model/dofs';
import { QUANTITIES } from '../../core/model/quantities';
import type { Model } from '../../core/model/schema';
import { shared, totalField, type ModelField } from './fields';

const CUSTOM = 'Custom';
const NO_FLOOR = '(none)';
const NEW_FLOORS = '(new, one for each level)';
const SUPPORTS: Record<string, (dof: Dof) => boolean> = {
  Free: () => false,
  Fixed: () => true,
  Pinned: (dof) => dof.startsWith('u'),
  Roller: (dof) => dof === 'uz',
};

const supportName = (kind: Kind, fix: readonly Dof[]): string =>
  Object.keys(SUPPORTS).find((name) => DOFS_OF_KIND[kind].every((dof) => SUPPORTS[name](dof) === fix.includes(dof))) ??
  CUSTOM;

export function edgeSupportField(model: Model, label: string, edges: readonly Edge[]): ModelField {
  const supports = new EdgeSupports(model);
  return {
    label,
    hint: 'Holds the whole line, where a support holds its node alone',
    text: shared(edges, (edge) => supportName(model.kind, supports.fixOf(edge))),
    choices: Object.keys(SUPPORTS),
    set: (current, name) => setEdgeRestraints(current, edges, DOFS_OF_KIND[model.kind].filter(SUPPORTS[name])),
  };
}

export function supportField(model: Model, nodes: ReadonlySet<string>): ModelField {
  const dofs = DOFS_OF_KIND[model.kind];
  const fixed = restraints(model);
  return {
    label: 'Support',
    text: shared(nodes, (node) => supportName(model.kind, fixed.get(node) ?? [])),
    choices: Object.keys(SUPPORTS),
    set: (current, name) => setRestraints(current, nodes, () => dofs.filter(SUPPORTS[name])),
  };
}

/** First the mass in every translation at once, then each DOF's. */
export function massFields(model: Model, nodes: ReadonlySet<string>): ModelField[] {
  const field = (label: string, dofs: readonly Dof[]): ModelField =>
    totalField(model, {
      label,
      quantity: QUANTITIES.masses[dofs[0]],
      signed: false,
      owners: nodes,
      totals: totals(model.masses, 'node', dofs[0]),
      set: (current, value) => dofs.reduce((changed, dof) => setMass(changed, nodes, dof, value), current),
    });
  const dofs = DOFS_OF_KIND[model.kind];
  const each = dofs.map((dof) => field(`${dof.startsWith('u') ? 'Mass' : 'Inertia'} ${dof}`, [dof]));
  const translations = dofs.filter((dof) => dof.startsWith('u'));
  const text = shared(each.slice(0, translations.length), (mass) => mass.text);
  return [{ ...field('Mass', translations), text, hint: 'The same in every direction' }, ...each];
}

export function diaphragmField(model: Model, nodes: ReadonlySet<string>): ModelField {
  const floorOf = new Map(model.diaphragms.flatMap((floor) => floor.nodes.map((node) => [node, floor.id])));
  return {
    label: 'Diaphragm',
    hint: 'A floor that is rigid in its plane',
    text: shared(nodes, (node) => floorOf.get(node) ?? NO_FLOOR),
    choices: [NO_FLOOR, NEW_FLOORS, ...model.diaphragms.map(({ id }) => id)],
    set: (current, id) =>
      id === NEW_FLOORS
        ? addDiaphragmsByLevel(current, nodes)
        : setDiaphragm(current, nodes, id === NO_FLOOR ? undefined : id),
  };
}
