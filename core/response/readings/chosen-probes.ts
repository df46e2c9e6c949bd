// The nodes and members that the user asks about.
import type { MemberPart } from '../../elements/beam/member';
import { MOST_DOFS, type Element } from '../../elements/element';
import type { Arena } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { Random } from '../../linalg/random';
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from '../../model/dofs';
import { findFraming } from '../../model/find-entries';
import { extent } from '../../model/geometry';
import { InputError } from '../../model/problems';
import type { MemberEnd, Watch } from '../../results/response';
import { endElements, memberEndForces } from '../../structure/joint-forces';
import { movedRigidly, translationAlong } from '../../structure/rigid-motion';
import type { Structure } from '../../structure/structure';
import { drivenMass, type System } from '../system';
import { motionProbes, motionRow, rowValue, type Probe, type Row } from './probe';
import { storeyProbes } from './storey-probes';
import { wallProbes } from './wall-probes';

export interface Readings {
  readonly watch: readonly Watch[];
  /** Members or groups whose end forces are wanted. */
  readonly members: readonly string[];
}

function watchProbes(structure: Structure, { node, dof }: Watch): Probe[] {
  const { model, joints } = structure;
  const index = joints.index.get(node);
  if (index === undefined)
    throw new InputError({ code: 'response.unknownWatch', node, known: [...joints.index.keys()] });
  if (!DOFS_OF_KIND[model.kind].includes(dof))
    throw new InputError({ code: 'response.watchOutOfPlane', dof, allowed: DOFS_OF_KIND[model.kind] });
  const at = DOFS.indexOf(dof);
  const row = motionRow(structure, [[joints.motions[6 * index + at], 1]]);
  return at < 3 ? motionProbes({ node, dof }, row, 1, at) : motionProbes({ node, dof }, row, extent(model.nodes) || 1);
}

/** k·u + m·(ü + r·a) at each end. Each row is found by moving one unknown at a time; `x` is zero before and after. */
function memberProbes(structure: Structure, member: MemberPart, mass: number, x: Float64Array): Probe[] {
  const { model, joints } = structure;
  // The floors that it carries shake with it.
  const carried = structure.skeleton.areas.flatMap((area) => area.carried.get(member) ?? []);
  const elements = endElements(member, [...member.elements, ...carried]);
  const u = new Float64Array(MOST_DOFS);
  const own = new Float64Array(MOST_DOFS);
  const endsUnder = (product: 'forces' | 'inertia', moved: (element: Element) => Float64Array): Float64Array =>
    memberEndForces(joints, member, elements, (element) => {
      element[product](moved(element), own);
      return own;
    });
  const { unknowns } = motionRow(
    structure,
    elements.flatMap(({ motions }) => motions.map((motion) => [motion, 1] as const)),
  );
  const [elastic, inertial] = (['forces', 'inertia'] as const).map((product) =>
    unknowns.map((unknown) => {
      x[unknown] = 1;
      const ends = endsUnder(product, (element) => structure.localDisplacements(element, x, u));
      x[unknown] = 0;
      return ends;
    }),
  );
  const shaken = [0, 1, 2].map((axis) =>
    endsUnder('inertia', (element) => movedRigidly(element, translationAlong(axis), u)),
  );
  const rowOf = (ends: readonly Float64Array[], at: number): Row => {
    const acting = [...unknowns.keys()].filter((i) => ends[i][at] !== 0);
    return { unknowns: acting.map((i) => unknowns[i]), weights: acting.map((i) => ends[i][at]) };
  };
  return (['from', 'to'] as const).flatMap((end, side) => {
    const place: MemberEnd = { member: member.id, end };
    return DOFS_OF_KIND[model.kind].map((dof): Probe => {
      const component = DOFS.indexOf(dof);
      const at = 6 * side + component;
      const lever = 1 / (component < 3 ? mass : mass * member.length);
      const probe = { place, quantity: LOAD_COMPONENTS[component], rows: [rowOf(elastic, at)], lever };
      if (member.mass === 0 && carried.length === 0) return probe;
      return { ...probe, inertia: rowOf(inertial, at), ground: [shaken[0][at], shaken[1][at], shaken[2][at]] };
    });
  });
}

/** The storeys, both ways in plan for a space frame, the walls, and what was asked for. */
export function allProbes(system: System, axes: readonly number[], { watch, members }: Readings): Probe[] {
  const { structure } = system;
  const x = new Float64Array(structure.size);
  const mass = Math.max(...drivenMass(system)) || 1;
  return [
    ...watch.flatMap((each) => watchProbes(structure, each)),
    ...storeyProbes(system, reportedAxes(structure, axes)),
    ...findFraming(structure.model, members).members.flatMap((member) =>
      memberProbes(structure, structure.skeleton.members[member], mass, x),
    ),
    ...wallProbes(structure, mass),
  ];
}

function reportedAxes({ model }: Structure, shaken: readonly number[]): number[] {
  return [0, 1, 2].filter((axis) => shaken.includes(axis) || axis < (model.kind === 'plane' ? 1 : 2));
}

/** One load that works on every watched DOF, each with the same energy. */
export function watchedLoad(arena: Arena, system: System, probes: readonly Probe[]): Matrix | undefined {
  const rows = probes.flatMap(({ place, rows: [row] }) => ('node' in place && row?.unknowns.length ? [row] : []));
  if (rows.length === 0) return undefined;
  const [load, own] = [0, 1].map(() => Matrix.zeros(arena, system.structure.size, 1));
  const random = new Random();
  for (const row of rows) {
    own.clear();
    row.unknowns.forEach((unknown, i) => (own.data[unknown] = row.weights[i]));
    const factor = (1.5 + random.next() / 2) / Math.sqrt(rowValue(row, system.solve(own).data));
    row.unknowns.forEach((unknown, i) => (load.data[unknown] += factor * row.weights[i]));
  }
  return load;
}
