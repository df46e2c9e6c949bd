import { hasLumpedMass, ownMassFactor } from '../../model/mass-options';
import type { Area, AreaModifiers, AreaSection, Material, Model } from '../../model/schema';
import { consistentMass, gravity } from '../../model/units';
import { DEFAULT_POISSON } from '../beam/rigidity';
import { presenceOf } from '../element';

/** The matrix [d11 d12 0; d12 d22 0; 0 0 d33], on two direct strains and the engineering shear strain. */
export interface Orthotropic {
  readonly d11: number;
  readonly d22: number;
  readonly d12: number;
  readonly d33: number;
}

/** What a cell needs of its area's section and material, in consistent units. */
export interface ShellRigidity {
  readonly membrane: Orthotropic;
  /** Ties the rotation about the normal to the membrane's own. */
  readonly drilling: number;
  readonly bending: Orthotropic;
  /** Transverse, on the faces across local 1 and 2; 0 means rigid in shear. */
  readonly shear13: number;
  readonly shear23: number;
  /** Per area, with the added and the sourced mass. */
  readonly mass: number;
  /** The force per area of a self-weight of 1. */
  readonly weight: number;
  readonly isLumped: boolean;
  /** Its mass, loads and geometric stiffness act in its plane alone. */
  readonly isMembrane: boolean;
}

const NONE: Orthotropic = { d11: 0, d22: 0, d12: 0, d33: 0 };

/** Of an area that is gone. */
export const NO_SHELL_RIGIDITY: ShellRigidity = {
  membrane: NONE,
  drilling: 0,
  bending: NONE,
  shear13: 0,
  shear23: 0,
  mass: 0,
  weight: 0,
  isLumped: false,
  isMembrane: false,
};

const SHEAR_FACTOR = 5 / 6;
/** Of G·t: enough to hold the rotation, and too little to stiffen the membrane. */
const DRILLING_SHARE = 0.01;

/** Given G alone, it is the isotropic material's that comes nearest. */
function poissonRatio({ E, G, nu }: Material): number {
  return nu ?? (G === undefined ? DEFAULT_POISSON : Math.min(Math.max(E / (2 * G) - 1, 0), 0.5));
}

export function shellRigidity(
  model: Model,
  area: Area,
  section: AreaSection,
  material: Material,
  sourcedMass = 0,
): ShellRigidity {
  const { thickness, behaviour = 'shell' } = section;
  const nu = poissonRatio(material);
  const { E, G = E / (2 + 2 * nu), density = 0 } = material;
  const factor = (name: keyof AreaModifiers): number =>
    (section.modifiers?.[name] ?? 1) * (area.modifiers?.[name] ?? 1);
  const planeStress = (scale: number, along1: number, along2: number, shear: number): Orthotropic => {
    const direct = (scale * E) / (1 - nu * nu);
    return {
      d11: direct * along1,
      d22: direct * along2,
      d12: direct * nu * Math.sqrt(along1 * along2),
      d33: scale * G * shear,
    };
  };
  const stretched = behaviour === 'none' ? 0 : thickness;
  const bent = behaviour === 'shell' && model.kind !== 'plane' ? (section.bendingThickness ?? thickness) : 0;
  const unit = consistentMass(model.units);
  return {
    membrane: planeStress(stretched, factor('f11'), factor('f22'), factor('f12')),
    drilling: DRILLING_SHARE * G * stretched * (factor('f12') || Math.max(factor('f11'), factor('f22'))),
    bending: planeStress(bent ** 3 / 12, factor('m11'), factor('m22'), factor('m12')),
    shear13: SHEAR_FACTOR * G * bent * factor('v13'),
    shear23: SHEAR_FACTOR * G * bent * factor('v23'),
    mass:
      (density * thickness * ownMassFactor(model, factor('mass'), factor('weight')) +
        (area.addedMass ?? 0) +
        sourcedMass) *
      unit,
    weight: density * thickness * factor('weight') * unit * gravity(model.units),
    isLumped: hasLumpedMass(model),
    isMembrane: behaviour !== 'shell',
  };
}

export function shellPresence({ membrane, bending, mass }: ShellRigidity): number {
  return presenceOf(membrane.d11, membrane.d22, membrane.d33, bending.d11, bending.d22, bending.d33, mass);
}
