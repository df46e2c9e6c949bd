import { memberFactor } from '../../model/modifiers';
import type { Material, Member, Model, Section } from '../../model/schema';
import { sectionProperties } from '../../model/sections';
import { consistentMass } from '../../model/units';

/** What an element needs of its member's section and material, in consistent units. */
export interface Rigidity {
  readonly EA: number;
  readonly GJ: number;
  readonly EIy: number;
  readonly EIz: number;
  /** Along local y and z; 0 means rigid in shear. */
  readonly GAy: number;
  readonly GAz: number;
  /** Per length: ρA plus the added mass, and ρ(Iy + Iz). */
  readonly mass: number;
  readonly torsionalMass: number;
  /** Half of each element's mass is at each end, on the translations alone. */
  readonly isLumped: boolean;
}

/** Of a member that is gone. */
export const NO_RIGIDITY: Rigidity = {
  EA: 0,
  GJ: 0,
  EIy: 0,
  EIz: 0,
  GAy: 0,
  GAz: 0,
  mass: 0,
  torsionalMass: 0,
  isLumped: false,
};

export const DEFAULT_POISSON = 0.3;
const STIFFNESSES = ['A', 'Iy', 'Iz', 'J', 'Ay', 'Az'] as const;

export function memberRigidity(model: Model, member: Member, section: Section, material: Material): Rigidity {
  const gross = sectionProperties(section);
  const [A, Iy, Iz, J, Ay, Az] = STIFFNESSES.map((name) => gross[name] * memberFactor(section, member, name));
  const { E, G = E / (2 + 2 * (material.nu ?? DEFAULT_POISSON)) } = material;
  const density = (material.density ?? 0) * memberFactor(section, member, 'mass');
  const unit = consistentMass(model.units);
  const mass = (density * gross.A + (member.addedMass ?? 0)) * unit;
  const isLumped = model.massMatrix === 'lumped';
  if (member.type === 'truss') return { ...NO_RIGIDITY, EA: E * A, mass, isLumped };

  const shear = model.shearDeformation ? G : 0;
  if (model.kind === 'plane') {
    // The member is held in the plane, so a rolled section bends about the plane's normal.
    const sin2 = Math.sin(((member.roll ?? 0) * Math.PI) / 180) ** 2;
    const turned = (upright: number, flat: number): number => upright * (1 - sin2) + flat * (sin2 < 1e-24 ? 0 : sin2);
    return { ...NO_RIGIDITY, EA: E * A, EIy: E * turned(Iy, Iz), GAz: shear * turned(Az, Ay), mass, isLumped };
  }
  return {
    EA: E * A,
    GJ: G * J,
    EIy: E * Iy,
    EIz: E * Iz,
    GAy: shear * Ay,
    GAz: shear * Az,
    mass,
    torsionalMass: density * (gross.Iy + gross.Iz) * unit,
    isLumped,
  };
}
