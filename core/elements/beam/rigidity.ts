import { hasLumpedMass, ownMassFactor } from '../../model/mass-options';
import { memberFactor } from '../../model/modifiers';
import type { Material, Member, MemberModifiers, Model, PrismaticSection, Section } from '../../model/schema';
import { hollowProperties, sectionProperties, type SectionProperties } from '../../model/sections';
import { consistentMass, gravity } from '../../model/units';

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
  /** The force per length of a self-weight of 1. */
  readonly weight: number;
  /** Where these vary along the member. The values above are then the least stiffnesses and the mean masses. */
  readonly profile?: readonly Stretch[];
  /** From the member's line to its centroid, along local y and z. */
  readonly eccentricity?: { readonly y: number; readonly z: number };
  /** Half of each element's mass is at each end, on the translations alone. */
  readonly isLumped: boolean;
}

/** Between two distances along a member. Each value varies linearly, but for EI, whose root of this order does. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly start: Rigidity;
  readonly end: Rigidity;
  readonly orders: { readonly EIy: number; readonly EIz: number };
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
  weight: 0,
  isLumped: false,
};

export const DEFAULT_POISSON = 0.3;

/** The section's own material, and what fills it. */
function layersOf(
  model: Model,
  section: PrismaticSection,
  material: Material,
): { gross: SectionProperties; material: Material }[] {
  const own = { gross: sectionProperties(section), material };
  if ((section.shape !== 'box' && section.shape !== 'pipe') || section.fill === undefined) return [own];
  const gross = hollowProperties(section);
  return gross ? [own, { gross, material: model.materials.find(({ id }) => id === section.fill) as Material }] : [own];
}

const youngs = ({ E }: Material): number => E;
const shearModulus = ({ E, G, nu = DEFAULT_POISSON }: Material): number => G ?? E / (2 + 2 * nu);

/** `taper` is the tapered section that this one is an end of, whose modifiers count too. */
export function sectionRigidity(
  model: Model,
  member: Member,
  section: PrismaticSection,
  material: Material,
  taper?: Section,
): Rigidity {
  const layers = layersOf(model, section, material);
  const factor = (name: keyof MemberModifiers): number =>
    memberFactor(section, member, name) * (taper?.modifiers?.[name] ?? 1);
  const stiffness = (name: keyof SectionProperties, modulus: (material: Material) => number): number =>
    layers.reduce((sum, layer) => sum + modulus(layer.material) * (layer.gross[name] * factor(name)), 0);
  const dense = (name: keyof SectionProperties): number =>
    layers.reduce((sum, layer) => sum + (layer.material.density ?? 0) * layer.gross[name], 0);
  const shear = (name: 'Ay' | 'Az'): number =>
    model.shearDeformation && layers[0].gross[name] > 0 ? stiffness(name, shearModulus) : 0;
  const unit = consistentMass(model.units);
  const counted = ownMassFactor(model, factor('mass'), factor('weight'));
  const bar = {
    ...NO_RIGIDITY,
    EA: stiffness('A', youngs),
    mass: (counted * dense('A') + (member.addedMass ?? 0)) * unit,
    weight: factor('weight') * dense('A') * unit * gravity(model.units),
    isLumped: hasLumpedMass(model),
  };
  if (member.type === 'truss') return bar;

  const EIy = stiffness('Iy', youngs);
  const EIz = stiffness('Iz', youngs);
  if (model.kind === 'plane') {
    // The member is held in the plane, so a rolled section bends about the plane's normal.
    const sin2 = Math.sin(((member.roll ?? 0) * Math.PI) / 180) ** 2;
    const turned = (upright: number, flat: number): number => upright * (1 - sin2) + flat * (sin2 < 1e-24 ? 0 : sin2);
    return { ...bar, EIy: turned(EIy, EIz), GAz: turned(shear('Az'), shear('Ay')) };
  }
  const torsionalMass = counted * (dense('Iy') + dense('Iz')) * unit;
  return { ...bar, GJ: stiffness('J', shearModulus), EIy, EIz, GAy: shear('Ay'), GAz: shear('Az'), torsionalMass };
}
