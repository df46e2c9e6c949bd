// The slow equivalent of every design study, and small models with closed forms.
import { applySetting } from '../../../core/editing/edits/setting';
import { parseModel } from '../../../core/model/parse';
import { SolverSession } from '../../../main/analyses/session';

const session = new SolverSession({ cache: false });
const slow = new SolverSession({ cache: false });

export const run = (name, input) => session.run(name, input);
export const freshModes = (model, parameters, setting, count) =>
  slow.run('modes', { model: applySetting(model, parameters, setting), count }).modes;

export const periodFor = (eigenvalue) => (2 * Math.PI) / Math.sqrt(eigenvalue);
export const relative = (a, b) => (a === b ? 0 : Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b)));

/** Unit masses a, b, … on springs ka, kb, … to the ground, with a spring between the first two if `coupling`. */
export function oscillators(springs, coupling = 0) {
  const ids = springs.map((_, i) => 'abcdefgh'[i]);
  return parseModel({
    kind: 'plane',
    units: { length: 'm', force: 'N' },
    nodes: ids.map((id, x) => ({ id, x })),
    masses: ids.map((node) => ({ node, ux: 1 })),
    links: [
      ...ids.map((id, i) => ({ id: `k${id}`, from: id, dof: 'ux', k: springs[i] })),
      ...(coupling ? [{ id: 'coupling', from: 'a', to: 'b', dof: 'ux', k: coupling }] : []),
    ],
  });
}

/** One DOF with λ = (16 + s³)/(1 + s) for a depth s = 1 + α: a deeper column adds mass first, and stiffness later. */
export const swayingColumn = parseModel({
  kind: 'plane',
  units: { length: 'm', force: 'N' },
  massMatrix: 'lumped',
  materials: [{ id: 'm', E: 1, density: 2 }],
  sections: [{ id: 's', shape: 'rectangle', b: 1, h: 1 }],
  nodes: [{ id: 'foot' }, { id: 'head', z: 1 }],
  supports: [
    { node: 'foot', fix: ['ux', 'uz', 'ry'] },
    { node: 'head', fix: ['uz', 'ry'] },
  ],
  members: [{ id: 'column', from: 'foot', to: 'head', section: 's', material: 'm' }],
  masses: [{ node: 'head', ux: 1 }],
  links: [{ id: 'k', from: 'head', dof: 'ux', k: 16 }],
});
export const swayEigenvalue = (alpha) => (16 + (1 + alpha) ** 3) / (2 + alpha);
