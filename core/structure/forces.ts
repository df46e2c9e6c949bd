// Member end forces and reactions from a deflection, and the check that they balance at every joint.
import { MOST_DOFS, type Element, type Part } from '../elements/element';
import { activeDofsOf, DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from '../model/dofs';
import { extent } from '../model/geometry';
import type { StaticsResult } from '../results/results';
import { wallForcesOf } from './area-forces';
import { shareOverConstraints } from './constraints';
import { shareOverEmbedding } from './embedding';
import { shareOverFloor } from './floor-reactions';
import { addJointForces, memberEndForces } from './joint-forces';
import { reactionsOf } from './reactions';
import { nodeDisplacements } from './shapes';
import type { Deflection } from './statics';

/** Shares of the largest force. */
const BALANCED = 1e-6;
const ROUNDED = 1e-4;

const named = <Name extends string>(
  names: readonly Name[],
  values: ArrayLike<number>,
  offset = 0,
): Record<Name, number> =>
  Object.fromEntries(names.map((name, i) => [name, values[offset + i] + 0])) as Record<Name, number>;

/** What the corners apply to an element of a part, under its loads. The array is reused. */
export function elementForces({ structure, loads, terms }: Deflection): (element: Element, part: Part) => Float64Array {
  const u = new Float64Array(MOST_DOFS);
  const share = new Float64Array(MOST_DOFS);
  const forces = new Float64Array(MOST_DOFS);
  return (element, part) => {
    const order = element.motions.length;
    forces.fill(0);
    for (const load of loads.onParts.get(part) ?? []) element.addLoad(load, forces);
    for (let i = 0; i < order; i++) forces[i] = -forces[i];
    for (const term of terms) {
      element.forces(structure.localDisplacements(element, term, u), share);
      for (let i = 0; i < order; i++) forces[i] += share[i];
    }
    return forces;
  };
}

function allEndForces(deflection: Deflection): Float64Array[] {
  const { structure } = deflection;
  const forcesOn = elementForces(deflection);
  return structure.skeleton.members.map((member) =>
    memberEndForces(structure.joints, member, structure.elementsOf(member), (element) => forcesOn(element, member)),
  );
}

/** Six for each joint. */
interface Balance {
  /** What it gives to its parts, less its load: a support's reaction, and otherwise rounding. */
  readonly net: Float64Array;
  /** What it gives to grounded springs. */
  readonly toGround: Float64Array;
  /** The largest force that meets any joint. */
  readonly largest: number;
}

/** `sizeOf` measures a force or a moment as a force. */
function jointBalance(deflection: Deflection, sizeOf: (values: Float64Array) => number): Balance {
  const { structure, loads } = deflection;
  const forcesOn = elementForces(deflection);
  const net = loads.onJoints.map((load) => -load);
  const toGround = new Float64Array(net.length);
  const global = new Float64Array(MOST_DOFS);
  let largest = sizeOf(net);
  structure.forEachElement((element, part) => {
    const forces = forcesOn(element, part);
    addJointForces(structure.joints, element, forces, net);
    if (part.isGrounded) addJointForces(structure.joints, element, forces, toGround);
    element.toGlobal(forces, global.fill(0));
    largest = Math.max(largest, sizeOf(global));
  });
  return { net, toGround, largest };
}

export function staticsResult(deflection: Deflection): StaticsResult {
  const { structure, twin } = deflection;
  const { model, joints, skeleton } = structure;
  const arm = extent(model.nodes) || 1;
  const asForce = (value: number, at: number): number => Math.abs(value) / (at % 6 < 3 ? 1 : arm);
  const sizeOf = (values: Float64Array): number =>
    values.reduce((most, value, at) => Math.max(most, asForce(value, at)), 0);
  const { net, toGround, largest } = jointBalance(deflection, sizeOf);
  const warnings = [...deflection.warnings];
  const constrained =
    joints.constraints && shareOverConstraints(model, joints.constraints, joints.fixed, net, BALANCED * largest);
  for (const constraint of constrained?.guessed ?? [])
    warnings.push({ code: 'structure.constrainedReactions', constraint });
  shareOverEmbedding(joints.embedding, net);
  for (const floor of joints.floors)
    if (shareOverFloor(floor, joints, net) > BALANCED * largest)
      warnings.push({ code: 'structure.sharedReactions', floor: floor.id });

  const active = activeDofsOf(model);
  const unreacted = DOFS_OF_KIND[model.kind].filter((name) => {
    const dof = DOFS.indexOf(name);
    if (dof >= 3 || active.includes(name)) return false;
    return Math.abs(net.reduce((sum, force, at) => (at % 6 === dof ? sum + force : sum), 0)) > BALANCED * largest;
  });
  if (unreacted.length) warnings.push({ code: 'structure.loadOnInactive', dofs: unreacted });
  const left = net.map((force, at) => (joints.fixed[at] || !active.includes(DOFS[at % 6]) ? 0 : asForce(force, at)));
  const worst = left.reduce((most, value, at) => (value <= left[most] ? most : at), 0);
  const imbalance = largest === 0 ? 0 : left[worst] / largest;
  if (!(imbalance <= BALANCED)) {
    const place = { ...joints.ownerOf(Math.floor(worst / 6)), directions: [DOFS[worst % 6]] };
    warnings.push({ code: 'structure.outOfBalance', place, share: imbalance });
  }

  const ends = allEndForces(deflection);
  const doubts = twin
    ? allEndForces({ ...deflection, terms: twin }).map(
        (other, member) => sizeOf(other.map((force, at) => force - ends[member][at])) / largest,
      )
    : [];
  const doubted = skeleton.members.filter((_, member) => doubts[member] > ROUNDED).map(({ id }) => id);
  if (doubted.length)
    warnings.push({
      code: 'structure.roundedForces',
      members: doubted,
      share: doubts.reduce((a, b) => Math.max(a, b)),
    });

  const { atNodes, onEdges } = reactionsOf(model, joints, net, toGround, constrained?.reactions);
  const moved = nodeDisplacements(structure, deflection.displacements);
  return {
    case: deflection.case,
    displacements: model.nodes.map(({ id }, node) => ({ node: id, ...named(DOFS, moved, 6 * node) })),
    reactions: model.nodes.flatMap(({ id }) =>
      atNodes.has(id) ? { node: id, ...named(LOAD_COMPONENTS, atNodes.get(id) as Float64Array) } : [],
    ),
    edgeReactions: model.edgeSupports.map(({ from, to }, edge) => ({
      from,
      to,
      ...named(LOAD_COMPONENTS, onEdges[edge]),
    })),
    wallForces: wallForcesOf(structure, elementForces(deflection)),
    memberForces: skeleton.members.map(({ id }, member) => ({
      member: id,
      from: named(LOAD_COMPONENTS, ends[member]),
      to: named(LOAD_COMPONENTS, ends[member], 6),
    })),
    imbalance,
    warnings,
  };
}
