// What a study can vary. Each parameter has one number α, and α = 0 is always the model as it stands.
import * as z from 'zod';

const name = z.string().min(1);
const names = z.array(name).min(1);

export const parameterSchema = z.discriminatedUnion('property', [
  /** Times 1 + α, for members or groups. At α = −1 the members are gone. */
  z.strictObject({ property: z.enum(['depth', 'width', 'E']), vary: names }),
  /** α = 1, 2, … picks from the candidates. */
  z.strictObject({ property: z.literal('section'), vary: names, candidates: names }),
  /** Times 1 + α, or with `per`, plus α·per. `mass` is of nodes, `addedMass` of members, the others of links. */
  z.strictObject({
    property: z.enum(['mass', 'addedMass', 'spring', 'dashpot']),
    vary: names,
    per: z.number().positive().optional(),
  }),
  /** A truss member that is not there yet, with α times the section's area. */
  z.strictObject({ property: z.literal('brace'), from: name, to: name, section: name, material: name }),
]);

export type Parameter = z.output<typeof parameterSchema>;
export type Property = Parameter['property'];

/** One α for each parameter. */
export type Setting = readonly number[];

/** For each parameter, the α it is held at, or null where it moves. Those that move take the same α. */
export type Line = readonly (number | null)[];

export const PROPERTY_NOUNS: Record<Property, string> = {
  depth: 'depth',
  width: 'width',
  E: 'modulus E',
  section: 'section',
  mass: 'nodal mass',
  addedMass: 'added mass',
  spring: 'spring k',
  dashpot: 'dashpot c',
  brace: 'brace',
};
export const PROPERTIES = Object.keys(PROPERTY_NOUNS) as Property[];

/** The paper's study. */
export const depthOf = (...vary: string[]): Parameter => ({ property: 'depth', vary });

export const withAlpha = (setting: Setting, parameter: number, alpha: number): number[] =>
  setting.map((value, index) => (index === parameter ? alpha : value));

export const settingOn = (line: Line, alpha: number): number[] => line.map((held) => held ?? alpha);

/** "depth of c1, c2" */
export function parameterName(parameter: Parameter): string {
  if (parameter.property === 'brace') return `brace from ${parameter.from} to ${parameter.to}`;
  const { property, vary } = parameter;
  const listed = vary.length > 4 ? `${vary.slice(0, 3).join(', ')} and ${vary.length - 3} more` : vary.join(', ');
  return `${PROPERTY_NOUNS[property]} of ${listed}`;
}

/** What α does to the quantity that `parameterName` names: "times 1 + α". */
export function alphaMeaning(parameter: Parameter): string {
  if (parameter.property === 'brace') return `with α times the area of section ${parameter.section}`;
  if (parameter.property === 'section')
    return `by α (${['as modelled', ...parameter.candidates].map((id, alpha) => `${alpha}: ${id}`).join(', ')})`;
  return 'per' in parameter && parameter.per !== undefined ? `plus α times ${parameter.per}` : 'times 1 + α';
}
