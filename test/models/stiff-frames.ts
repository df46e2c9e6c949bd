// Frames in which springs and members stand in for rigid ones, up to 10^`decades` times as stiff as their neighbours.
import { parseModel } from '../../core/model/parse';
import { building } from './buildings';
import { dice, randomFrame } from './random-frames';

export function stiffFrame(seed, decades) {
  const { whole, pick, chance, between } = dice(3 * seed + 2);
  const frame = chance(0.5) ? randomFrame(seed) : building(whole(2, 5), whole(1, 2), pick([undefined, 1]));
  const model = { ...structuredClone(frame), massMatrix: pick(['consistent', 'lumped']) };
  if (!model.sections.some(({ id }) => id === 'pipe'))
    model.sections.push({ id: 'pipe', shape: 'pipe', d: 0.3, t: 0.02 });
  const ratio = () => 10 ** between(decades - 2, decades);
  const kind = pick(['springs', 'springs', 'members', 'both']);
  for (let k = kind === 'members' ? 0 : pick([1, 2, 3, 12]); k > 0; k--) {
    const { from, to } = pick(model.members);
    const dof = pick(['axial', 'axial', 'ux', 'uz', 'ry']);
    model.links.push({ id: `stiff${k}`, from, to, dof, k: 1e8 * ratio() });
  }
  if (kind !== 'springs') {
    const [material] = model.materials;
    model.materials.push({ ...material, id: 'stiff', E: 0.1 * material.E * ratio(), density: pick([0, 2400]) });
    for (let k = pick([1, 2, 6]); k > 0; k--) pick(model.members).material = 'stiff';
  }
  model.masses.push({ node: model.nodes.at(-1).id, ux: 2000 });
  return parseModel(model);
}
