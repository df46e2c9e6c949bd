/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

const POUND = 0.45359237;
export const METRES = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 } as const;
export const NEWTONS = {
  N: 1,
  kN: 1e3,
  MN: 1e6,
  kgf: GRAVITY,
  tf: 1e3 * GRAVITY,
  lbf: POUND * GRAVITY,
  kip: 1e3 * POUND * GRAVITY,
} as const;
export const KILOGRAMS = { kg: 1, t: 1e3, lb: POUND } as const;

export interface Units {
  readonly length: keyof typeof METRES;
  readonly force: keyof typeof NEWTONS;
  /** When absent, force·s²/length. */
  readonly mass?: keyof typeof KILOGRAMS;
}

/** One unit of the model's mass in force·s²/length, the unit in which K·x = ω²·M·x holds. */
export function consistentMass(units: Units): number {
  return units.mass ? (KILOGRAMS[units.mass] * METRES[units.length]) / NEWTONS[units.force] : 1;
}

/** g in the model's length/s². */
export function gravity(units: Units): number {
  return GRAVITY / METRES[units.length];
}

export function massUnitName(units: Units): string {
  if (units.mass) return units.mass;
  if (units.length === 'm' && units.force === 'N') return 'kg';
  if (units.length === 'm' && units.force === 'kN') return 't';
  return `${units.force}·s²/${units.length}`;
}
