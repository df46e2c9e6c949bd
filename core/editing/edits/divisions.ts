import type { Model } from '../../model/schema';

export interface Division {
  readonly member: string;
  readonly divisions: number;
}

export function withDivisions(model: Model, divisions: readonly Division[]): Model {
  const counts = new Map(divisions.map(({ member, divisions }) => [member, divisions]));
  return {
    ...model,
    members: model.members.map((member) =>
      counts.has(member.id) ? { ...member, divisions: counts.get(member.id) } : member,
    ),
  };
}
