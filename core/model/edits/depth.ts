import type { Model, Section } from '../schema';
import { withDepthChange } from '../sections';
import { idClaimer } from './ids';
import { changeEach } from './lists';
import { removeParts } from './remove';

/** "column" at α = 0.25 becomes "column×1.25", and that at α = 0.2 becomes "column×1.5". */
function scaledName(id: string, alpha: number): string {
  const [, base, earlier] = /^(.+)×(\d+(?:\.\d+)?)$/.exec(id) ?? [id, id, '1'];
  return `${base}×${Number((Number(earlier) * (1 + alpha)).toPrecision(4))}`;
}

/** Makes a depth change the design: the members get sections of their own, or at α = −1 are removed. */
export function applyDepthChange(model: Model, memberIds: Iterable<string>, alpha: number): Model {
  if (alpha === 0) return model;
  if (alpha <= -1) return removeParts(model, { members: memberIds });
  const varied = new Set(memberIds);
  const used = new Set(model.members.filter(({ id }) => varied.has(id)).map(({ section }) => section));
  const claim = idClaimer(model.sections);
  const added = new Map<string, Section>();
  for (const section of model.sections) {
    if (used.has(section.id))
      added.set(section.id, { ...withDepthChange(section, alpha), id: claim(scaledName(section.id, alpha)) });
  }
  if (added.size === 0) return model;
  const members = changeEach(model.members, (member) => {
    const section = varied.has(member.id) && added.get(member.section);
    return section ? { ...member, section: section.id } : member;
  });
  return { ...model, members, sections: [...model.sections, ...added.values()] };
}
