// Changed joint masses, springs and links.
import { DOFS } from '../../../model/dofs';
import { sameValues } from '../changes';
import { GLOBAL } from './axes';
import { FRAME_SPRING_TABLE } from './beds';
import { JOINT_DOFS } from './joints';
import { PROPERTY_TITLE, type LinkObject, type LinkProperty } from './links';
import { JOINT_MASS_FIELDS, JOINT_MASS_TABLE } from './masses';
import type { Fields } from './patcher';
import type { Writing } from './write-definitions';

/** What a joint has gained or lost goes onto its added mass, and a joint spring takes its link's stiffness. */
export function writeJoints({ reading, changes, patcher }: Writing): void {
  const gains = new Map<string, number[]>();
  [changes.imported, changes.edited].forEach(({ masses }, isEdited) => {
    for (const mass of masses) {
      const sums = gains.get(mass.node);
      gains.set(
        mass.node,
        DOFS.map((dof, at) => (sums?.[at] ?? 0) + (isEdited ? 1 : -1) * (mass[dof] ?? 0)),
      );
    }
  });
  const before = new Map(changes.imported.masses.map((mass) => [mass.node, mass]));
  for (const [node, gain] of reading.massSource.hasAddedMasses ? gains : []) {
    const joint = reading.joints.find(node);
    if (!joint || gain.every((value, at) => Math.abs(value) <= 1e-9 * (before.get(node)?.[DOFS[at]] ?? 0))) continue;
    const row = patcher.rowsOf(JOINT_MASS_TABLE, 'Joint', node).at(-1);
    const axes = row && (row.text('CoordSys') ? reading.joints.systems.axesOf(row, joint.axes) : joint.axes);
    const masses = JOINT_MASS_FIELDS.map((name, at) => {
      const field = row?.values.has(JOINT_DOFS[at]) ? JOINT_DOFS[at] : name;
      return [field, (row?.number(field) ?? 0) + gain[at]] as const;
    });
    if (sameValues(axes ?? GLOBAL, GLOBAL) && masses.every(([, mass]) => mass >= 0))
      patcher.assign(JOINT_MASS_TABLE, 'Joint', node, {
        CoordSys: row ? undefined : 'GLOBAL',
        ...Object.fromEntries(masses),
      });
  }
  for (const { id, k = 0 } of changes.edited.links) {
    const spring = reading.links.springFields.get(id);
    if (spring)
      patcher.set(spring.row, { [spring.field]: sameValues(k, spring.row.number(spring.field)) ? undefined : k });
  }
}

/** A property changes in place where all its links agree. Otherwise each changed link gets a copy of it. */
export function writeLinks({ reading: { file, links }, changes, patcher }: Writing): void {
  const [before, after] = [changes.imported, changes.edited].map(
    (model) => new Map(model.links.map((link) => [link.id, link])),
  );
  const fieldsOfLink = ({ ids, factor }: LinkObject): Fields[] =>
    Array.from(ids, ([row, id]) => {
      const [k, c] = (['k', 'c'] as const).map((field) => {
        const value = after.get(id)?.[field] ?? 0;
        return sameValues(value, before.get(id)?.[field] ?? 0) ? undefined : value / factor;
      });
      return row.choice('DOF').startsWith('R') ? { RotKE: k, RotCE: c } : { TransKE: k, TransCE: c };
    });
  const users = new Map<LinkProperty, LinkObject[]>();
  for (const link of links.objects) if (!users.get(link.property)?.push(link)) users.set(link.property, [link]);
  const underBeds = (name: string): boolean =>
    [FRAME_SPRING_TABLE, 'AREA SPRING ASSIGNMENTS'].some((title) => patcher.rowsOf(title, 'LinkProp', name).length > 0);
  for (const [property, own] of users) {
    const name = property.row.name('Link');
    const wanted = own.map(fieldsOfLink);
    const isInPlace = wanted.every((each) => sameValues(each, wanted[0])) && !underBeds(name);
    own.forEach((link, at) => {
      if (sameValues(wanted[at], undefined)) return;
      const changed = new Map([...link.ids.keys()].map((row, k) => [row, wanted[at][k]]));
      if (isInPlace) return changed.forEach((fields, row) => patcher.set(row, fields));
      let copy = file.source.writable(`${name}-${link.name}`);
      while (links.properties.has(copy)) copy += '+';
      for (const title of file.titles(PROPERTY_TITLE))
        for (const row of patcher.rowsOf(title, 'Link', name))
          patcher.add(title, patcher.copyOf(row, { Link: copy, ...changed.get(row) }));
      patcher.set(link.assignment, { LinkProp: copy });
    });
  }
}
