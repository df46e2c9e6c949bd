// A model's load cases, by name and by member.
import { toGlobal, type Axes, type Vector3 } from '../model/geometry';
import { InputError } from '../model/problems';
import type { LoadCase, Model, UniformLoad } from '../model/schema';

export function findLoadCase(model: Model, id: string): LoadCase {
  const found = model.loadCases.find((loadCase) => loadCase.id === id);
  if (found) return found;
  throw new InputError({ code: 'structure.unknownLoadCase', id, known: model.loadCases.map((each) => each.id) });
}

export type AxesOf = (member: number) => Axes;

export function forEachUniform(
  model: Model,
  loads: readonly UniformLoad[],
  axesOf: AxesOf,
  visit: (member: number, global: Vector3) => void,
): void {
  if (loads.length === 0) return;
  const index = new Map(model.members.map(({ id }, member) => [id, member]));
  for (const { member: id, axes, wx = 0, wy = 0, wz = 0 } of loads) {
    const member = index.get(id) as number;
    visit(member, axes === 'local' ? toGlobal(axesOf(member), [wx, wy, wz]) : [wx, wy, wz]);
  }
}
