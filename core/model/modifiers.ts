import type { Member, MemberModifiers, Section } from './schema';

/** The section's factor times the member's. */
export const memberFactor = (section: Section, member: Member, name: keyof MemberModifiers): number =>
  (section.modifiers?.[name] ?? 1) * (member.modifiers?.[name] ?? 1);
