// Masses at joints, springs and links.
import { DOFS } from '../../../model/dofs';
import { differingFields, massesByNode, sameValues } from '../changes';
import type { Entry } from './entry';
import { differing } from './patcher';
import type { Attributes } from './shapes';
import { JOINT_MASSES, type SpringOrigin } from './springs';
import { quoted } from './statements';
import type { Writing } from './write-objects';

/** ETABS has one mass for x and y, so a joint with two cannot go back. */
export function writeMasses({ reading, changes, patcher }: Writing): void {
  if (!reading.massSource.hasAdded) return;
  const before = massesByNode(changes.imported);
  const after = massesByNode(changes.edited);
  const entries = new Map(reading.assigned.map(({ entry, joint }) => [joint.id, entry]));
  for (const id of new Set([...before.keys(), ...after.keys()])) {
    const was = before.get(id) ?? {};
    const is = after.get(id) ?? {};
    const { label, level } = reading.joints.all.get(id) ?? {};
    if (sameValues(was, is) || !level || !sameValues(is.ux, is.uy)) continue;
    const entry = entries.get(id);
    // A link's mass is in the joint's too, so only the change is the assignment's own.
    const valuesOf = (gain: number): Attributes =>
      Object.fromEntries(
        DOFS.map((dof) => {
          const key = JOINT_MASSES[dof];
          return [key, Math.max((entry?.number(key) ?? 0) + gain * ((is[dof] ?? 0) - (was[dof] ?? 0)), 0) || undefined];
        }),
      );
    if (entry) patcher.set(entry, differing(valuesOf(0), valuesOf(1)));
    else patcher.add('POINTASSIGN', `${quoted(label!)}  ${quoted(level.name)}`, valuesOf(1));
  }
}

/** Each changed spring or link is assigned a copy of its property, and those that changed alike share one. */
export function writeLinks({ reading, changes, patcher }: Writing): void {
  const edited = new Map(changes.edited.links.map((link) => [link.id, link]));
  const byUser = new Map<Entry, { origin: SpringOrigin; values: Map<Entry, Attributes> }>();
  for (const before of changes.imported.links) {
    const origin = reading.springs.origins.get(before.id);
    const after = edited.get(before.id);
    if (!origin || !after) continue;
    for (const field of differingFields(before, after)) {
      const key = field === 'k' || field === 'c' ? origin.keys[field] : undefined;
      if (!key) continue;
      if (!byUser.has(origin.user)) byUser.set(origin.user, { origin, values: new Map() });
      const { values } = byUser.get(origin.user)!;
      const holder = origin.row ?? origin.property;
      values.set(holder, { ...values.get(holder), [key]: after[field as 'k' | 'c'] ?? 0 });
    }
  }
  const copies = new Map<string, string>();
  for (const [user, { origin, values }] of byUser) {
    const { property, userKey } = origin;
    const key = JSON.stringify([...values].map(([holder, own]) => [holder.statements[0].line.number, own]));
    if (!copies.has(key)) {
      copies.set(key, patcher.newName(property.keyword, property.name));
      patcher.copy(property, copies.get(key)!, [...values]);
    }
    patcher.set(user, { [userKey]: copies.get(key) });
  }
}
