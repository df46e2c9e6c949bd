// Body and equal constraints, supports in turned axes, and the points that hang on a divided area.
import type { JointTable } from '../elements/element';
import { GLOBAL_AXES, type Unknowns } from '../elements/unknowns';
import type { AreaMesh } from '../meshing/mesh';
import { DOFS, type Dof } from '../model/dofs';
import { axesAlong, cross, difference, extent, position, type Vector3 } from '../model/geometry';
import type { Constraint, Model, Support } from '../model/schema';
import { drawingTolerance } from '../model/tolerance';
import { Elimination, type Condition } from './elimination';

type Term = Condition['terms'][number];

export interface Constraints {
  readonly elimination: Elimination;
  /** The conditions of each of the model's constraints. */
  readonly ofConstraints: readonly (readonly Condition[])[];
  /** Those of each of its supports, for the directions that are not global. */
  readonly ofSupports: readonly (readonly Condition[])[];
  /** The joints that reach a support by these conditions. */
  readonly anchored: ReadonlySet<number>;
}

/** A translation (firstDof 0) or a rotation (3) of a joint, along a direction. */
const termsAlong = (joint: number, firstDof: number, direction: Vector3, scale = 1): Term[] =>
  direction
    .map((cosine, axis) => ({ at: 6 * joint + firstDof + axis, factor: scale * cosine }))
    .filter(({ factor }) => factor !== 0);

/** What a support holds: global DOFs as far as it can be put so, and other directions besides. */
export function heldDirections({ fix, direction, roll }: Support): {
  global: readonly Dof[];
  turned: { firstDof: number; direction: Vector3 }[];
} {
  if (!direction && !roll) return { global: fix, turned: [] };
  const axes = axesAlong(position(direction ?? { x: 1 }), roll);
  const global: Dof[] = [];
  const turned = [0, 3].flatMap((firstDof) => {
    const held = axes.filter((_, axis) => fix.includes(DOFS[firstDof + axis]));
    const free = axes.filter((axis) => !held.includes(axis));
    const whole = [0, 1, 2].filter((axis) => free.every((each) => each[axis] === 0));
    global.push(...whole.map((axis) => DOFS[firstDof + axis]));
    return whole.length === held.length ? [] : held.map((each) => ({ firstDof, direction: each }));
  });
  return { global, turned };
}

/** Each node follows the first. In a body, the rotations that are tied swing the others about it. */
function constraintConditions(
  { type, nodes, dofs = [...DOFS] }: Constraint,
  { index, positions }: JointTable,
): Condition[] {
  const [first, ...others] = new Set(nodes.map((id) => index.get(id) as number));
  const tied = [3, 4, 5, 0, 1, 2].filter((dof) => dofs.includes(DOFS[dof]));
  return others.flatMap((joint) =>
    tied.map((dof) => {
      const arm = difference(positions[joint], positions[first]);
      const swing = type === 'body' && dof < 3 ? termsAlong(first, 3, cross(arm, GLOBAL_AXES[dof]), -1) : [];
      const terms = [
        { at: 6 * joint + dof, factor: 1 },
        { at: 6 * first + dof, factor: -1 },
      ];
      return { terms: terms.concat(swing.filter(({ at }) => tied.includes(at % 6))) };
    }),
  );
}

/** A membrane holds a point in its plane alone. */
function hangingConditions({ hanging, panels }: AreaMesh): Condition[] {
  return hanging.flatMap(({ point, panel, corners, weights }) => {
    const { shape, behaviour } = panels[panel];
    return (behaviour === 'shell' ? [0, 1, 2, 3, 4, 5] : [0, 1, 5]).map((dof) => {
      const of = (joint: number, scale: number): Term[] =>
        termsAlong(joint, dof < 3 ? 0 : 3, shape.axes[dof % 3], scale);
      return { terms: of(point, 1).concat(corners.flatMap((corner, at) => of(corner, -weights[at]))) };
    });
  });
}

/** Removes the unknowns that the conditions fix. Nothing, where the model has none. */
export function applyConstraints(
  model: Model,
  joints: JointTable & { motions: Int32Array; fixed: Uint8Array },
  unknowns: Unknowns,
  mesh?: AreaMesh,
): Constraints | undefined {
  const jointOf = (id: string): number => joints.index.get(id) as number;
  const ofSupports = model.supports.map((support) =>
    heldDirections(support).turned.map(({ firstDof, direction }) => ({
      terms: termsAlong(jointOf(support.node), firstDof, direction),
    })),
  );
  const ofConstraints = model.constraints.map((constraint) => constraintConditions(constraint, joints));
  const conditions = [...ofSupports.flat(), ...ofConstraints.flat(), ...(mesh ? hangingConditions(mesh) : [])];
  if (conditions.length === 0) return undefined;

  const anchored = new Set(model.supports.filter((_, at) => ofSupports[at].length).map(({ node }) => jointOf(node)));
  const isHeld = (joint: number): boolean =>
    anchored.has(joint) || joints.fixed.subarray(6 * joint, 6 * joint + 6).includes(1);
  for (const tied of model.constraints.map(({ nodes }) => nodes.map(jointOf)))
    if (tied.some(isHeld)) for (const joint of tied) anchored.add(joint);
  const tolerance = drawingTolerance(model);
  const size = Math.max(extent(model.nodes), 1000 * tolerance) || 1;
  const elimination = new Elimination(conditions, joints.motions, unknowns, size, Math.max(tolerance, 1e-9 * size));
  return { elimination, ofConstraints, ofSupports, anchored };
}

/**
 * Moves what the conditions carry out of the net forces. It gives the reactions of the turned supports by node, and
 * the constraints that carry more than `negligible` to supports whose shares of it statics cannot tell.
 */
export function shareOverConstraints(
  model: Model,
  { elimination, ofConstraints, ofSupports }: Constraints,
  fixed: Uint8Array,
  net: Float64Array,
  negligible: number,
): { reactions: Map<string, Float64Array>; guessed: string[] } {
  const forces = elimination.carry(net);
  const reactions = new Map<string, Float64Array>();
  model.supports.forEach(({ node }, support) => {
    for (const condition of ofSupports[support]) {
      const reaction = reactions.get(node) ?? new Float64Array(6);
      for (const { at, factor } of condition.terms) reaction[at % 6] += factor * (forces.get(condition) ?? 0);
      reactions.set(node, reaction);
    }
  });
  const isGuessed = (conditions: readonly Condition[]): boolean =>
    conditions.some(
      (condition) => elimination.redundant.has(condition) && condition.terms.some(({ at }) => fixed[at]),
    ) && conditions.some((condition) => Math.abs(forces.get(condition) ?? 0) > negligible);
  return { reactions, guessed: model.constraints.filter((_, at) => isGuessed(ofConstraints[at])).map(({ id }) => id) };
}
