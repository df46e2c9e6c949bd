// The model format. docs/model-format.md explains each field.
import * as z from 'zod';
import { DOFS, KINDS } from './dofs';
import { LIMITS } from './limits';
import { KILOGRAMS, METRES, NEWTONS } from './units';

const id = z.union([z.string().min(1), z.number().transform(String)]);
const number = z.number();
const positive = number.positive();
const nonNegative = number.nonnegative();
const ratio = nonNegative.lt(1);
const dofs = z.array(z.enum(DOFS));
const unitOf = <Name extends string>(table: Record<Name, number>): z.ZodEnum<{ [N in Name]: N }> =>
  z.enum(Object.keys(table) as Name[]);

const material = z.strictObject({
  id,
  E: positive,
  G: positive.optional(),
  nu: number.gt(-1).max(0.5).optional(),
  density: nonNegative.optional(),
});

const section = z.discriminatedUnion('shape', [
  z.strictObject({ id, shape: z.literal('rectangle'), b: positive, h: positive }),
  z.strictObject({ id, shape: z.literal('circle'), d: positive }),
  z.strictObject({ id, shape: z.literal('pipe'), d: positive, t: positive }),
  z.strictObject({ id, shape: z.literal('box'), b: positive, h: positive, t: positive, tf: positive.optional() }),
  z.strictObject({ id, shape: z.literal('I'), b: positive, h: positive, tw: positive, tf: positive }),
  z.strictObject({
    id,
    shape: z.literal('general'),
    A: nonNegative.optional(),
    Iy: nonNegative.optional(),
    Iz: nonNegative.optional(),
    J: nonNegative.optional(),
    Ay: nonNegative.optional(),
    Az: nonNegative.optional(),
  }),
]);

const node = z.strictObject({ id, x: number.optional(), y: number.optional(), z: number.optional() });
const support = z.strictObject({ node: id, fix: dofs });

const member = z.strictObject({
  id,
  from: id,
  to: id,
  section: id,
  material: id,
  type: z.enum(['beam', 'truss']).optional(),
  roll: number.optional(),
  divisions: z.int().min(1).max(LIMITS.divisions).optional(),
  addedMass: nonNegative.optional(),
  releases: z.strictObject({ from: dofs.optional(), to: dofs.optional() }).optional(),
  offsets: z.strictObject({ from: nonNegative.optional(), to: nonNegative.optional() }).optional(),
});

const inertia = nonNegative.optional();
const mass = z.strictObject({ node: id, ux: inertia, uy: inertia, uz: inertia, rx: inertia, ry: inertia, rz: inertia });

const link = z.strictObject({
  id,
  from: id,
  to: id.optional(),
  dof: z.enum([...DOFS, 'axial']),
  k: nonNegative.optional(),
  c: nonNegative.optional(),
});

const diaphragm = z.strictObject({ id, nodes: z.array(id).min(1) });

const load = number.optional();
const nodalLoad = z.strictObject({ node: id, fx: load, fy: load, fz: load, mx: load, my: load, mz: load });
const uniformLoad = z.strictObject({
  member: id,
  axes: z.enum(['global', 'local']).optional(),
  wx: load,
  wy: load,
  wz: load,
});
const loadCase = z.strictObject({
  id,
  nodal: z.array(nodalLoad).optional(),
  uniform: z.array(uniformLoad).optional(),
  selfWeight: number.optional(),
});

const damping = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('rayleigh'),
    ratio: ratio.optional(),
    modes: z.tuple([z.int().min(1), z.int().min(1)]).optional(),
    a0: nonNegative.optional(),
    a1: nonNegative.optional(),
  }),
  z.strictObject({ type: z.literal('modal'), ratio }),
  z.strictObject({ type: z.literal('caughey'), ratios: z.array(ratio).min(1) }),
]);

const massSource = z.strictObject({ case: id, factor: positive.optional() });
const group = z.strictObject({ id, nodes: z.array(id).optional(), members: z.array(id).optional() });

export const modelSchema = z.strictObject({
  format: z.literal('modeshift-model').optional(),
  version: z.literal(1).optional(),
  title: z.string().optional(),
  description: z.string().optional(),
  kind: z.enum(KINDS),
  units: z.strictObject({ length: unitOf(METRES), force: unitOf(NEWTONS), mass: unitOf(KILOGRAMS).optional() }),
  massMatrix: z.enum(['consistent', 'lumped']).optional(),
  shearDeformation: z.boolean().optional(),
  /** The load case whose axial forces soften or stiffen the modes. */
  pDelta: id.optional(),
  /** Those forces are iterated to equilibrium on the deflected frame, in place of the linear ones. */
  pDeltaIterated: z.boolean().optional(),
  materials: z.array(material).default([]),
  sections: z.array(section).default([]),
  nodes: z.array(node),
  supports: z.array(support).default([]),
  members: z.array(member).default([]),
  masses: z.array(mass).default([]),
  links: z.array(link).default([]),
  diaphragms: z.array(diaphragm).default([]),
  loadCases: z.array(loadCase).default([]),
  massSources: z.array(massSource).default([]),
  groups: z.array(group).default([]),
  damping: damping.optional(),
});

/** A model is never changed in place: an edit makes a new one that shares what it left alone. */
export type Model = Readonly<z.output<typeof modelSchema>>;
export type Material = z.output<typeof material>;
export type Section = z.output<typeof section>;
export type Node = z.output<typeof node>;
export type Support = z.output<typeof support>;
export type Member = z.output<typeof member>;
export type NodalMass = z.output<typeof mass>;
export type Link = z.output<typeof link>;
export type Diaphragm = z.output<typeof diaphragm>;
export type LoadCase = z.output<typeof loadCase>;
export type NodalLoad = z.output<typeof nodalLoad>;
export type UniformLoad = z.output<typeof uniformLoad>;
export type Group = z.output<typeof group>;
export type Damping = z.output<typeof damping>;

/** The model's lists, each with the word for one of its entries. */
export const LIST_NOUNS = {
  materials: 'material',
  sections: 'section',
  nodes: 'node',
  supports: 'support',
  members: 'member',
  masses: 'mass',
  links: 'link',
  diaphragms: 'diaphragm',
  loadCases: 'load case',
  massSources: 'mass source',
  groups: 'group',
} as const;
export type ListName = keyof typeof LIST_NOUNS;
