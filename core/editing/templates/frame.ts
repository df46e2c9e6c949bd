// Regular frames. Node n3-1 is on level 3 and grid line 1; column c3-1 stands under it and beam b3-1 starts from it.
import { DOFS_OF_KIND } from '../../model/dofs';
import { LIMITS } from '../../model/limits';
import { tidy } from '../../model/lists';
import { InputError } from '../../model/problems';
import { weightOf } from '../../model/quantities';
import type { LoadCase, Material, Member, Model, Section } from '../../model/schema';
import type { Units } from '../../model/units';
import { blankModel } from '../blank';
import { gridLines, tributary } from './grid-lines';

export interface FrameOptions {
  readonly units: Units;
  readonly storeys: readonly number[];
  readonly baysX: readonly number[];
  /** Absent for a plane frame. */
  readonly baysY?: readonly number[];
  readonly material: Material;
  readonly column: Section;
  readonly beam: Section;
  /** Diagonals in the end bays of the outer frames. */
  readonly brace?: Section;
  readonly base: 'fixed' | 'pinned';
  /** Beside the frame's own: per beam length in a plane frame, per floor area in a space frame. */
  readonly floorMass: number;
  readonly rigidFloors: boolean;
}

export function frameModel(options: FrameOptions): Model {
  const { units, storeys, baysX, baysY = [], material, brace, floorMass } = options;
  const kind = options.baysY ? 'space' : 'plane';
  const xs = gridLines(baysX);
  const ys = gridLines(baysY);
  const zs = gridLines(storeys);
  const dofs = xs.length * ys.length * storeys.length * DOFS_OF_KIND[kind].length;
  if (dofs > LIMITS.dofs) throw new InputError({ code: 'editing.frameTooLarge', dofs, limit: LIMITS.dofs });

  const model = blankModel(kind, units);
  const gravity: Required<Pick<LoadCase, 'id' | 'selfWeight' | 'nodal' | 'uniform'>> = {
    id: 'gravity',
    selfWeight: 1,
    nodal: [],
    uniform: [],
  };
  const place = (level: number, i: number, j: number): string =>
    kind === 'plane' ? `${level}-${i}` : `${level}-${i}-${j}`;
  const fix = DOFS_OF_KIND[kind].filter((dof) => options.base === 'fixed' || dof.startsWith('u'));
  const join = (id: string, from: string, to: string, section: string, more: Partial<Member> = {}): void => {
    model.members.push({ id, from: `n${from}`, to: `n${to}`, section, material: material.id, ...more });
  };

  zs.forEach((z, level) => {
    const floor: string[] = [];
    ys.forEach((y, j) => {
      xs.forEach((x, i) => {
        const here = place(level, i, j);
        const node = `n${here}`;
        model.nodes.push(kind === 'plane' ? { id: node, x, z } : { id: node, x, y, z });
        if (level === 0) return void model.supports.push({ node, fix });
        floor.push(node);
        join(`c${here}`, place(level - 1, i, j), here, 'column');
        if (i < baysX.length) {
          const id = `${kind === 'plane' ? 'b' : 'bx'}${here}`;
          join(id, here, place(level, i + 1, j), 'beam');
          if (kind === 'plane' && floorMass > 0)
            gravity.uniform.push({ member: id, wz: -tidy(weightOf(floorMass, units)) });
        }
        if (j < baysY.length) join(`by${here}`, here, place(level, i, j + 1), 'beam');
        const mass = tidy(floorMass * tributary(baysX, i) * tributary(baysY, j));
        if (mass > 0) gravity.nodal.push({ node, fz: -tidy(weightOf(mass, units)) });
      });
    });
    if (level === 0) return;
    if (options.rigidFloors) model.diaphragms.push({ id: `floor${level}`, nodes: floor });
    if (!brace) return;
    // Each diagonal rises from a corner column, so that the bracing is symmetric.
    const endBays = (count: number): number[][] =>
      [
        [0, 1],
        [count, count - 1],
      ].slice(0, count ? 2 : 0);
    for (const j of new Set([0, baysY.length]))
      for (const [foot, head] of endBays(baysX.length))
        join(`dx${place(level, foot, j)}`, place(level - 1, foot, j), place(level, head, j), 'brace', {
          type: 'truss',
        });
    for (const i of new Set([0, baysX.length]))
      for (const [foot, head] of endBays(baysY.length))
        join(`dy${place(level, i, foot)}`, place(level - 1, i, foot), place(level, i, head), 'brace', {
          type: 'truss',
        });
  });

  return {
    ...model,
    title: `${storeys.length}-storey ${kind} frame`,
    materials: [material],
    sections: [
      { ...options.column, id: 'column' },
      { ...options.beam, id: 'beam' },
      ...(brace ? [{ ...brace, id: 'brace' }] : []),
    ],
    loadCases: [gravity],
    // The floors are written once, as loads, so their weight and their mass cannot disagree or count twice.
    massSources: floorMass > 0 ? [{ case: gravity.id }] : [],
    groups: [{ id: 'study', members: [`c${place(1, baysX.length >> 1, baysY.length >> 1)}`] }],
    damping: { type: 'modal', ratio: 0.05 },
  };
}
