// Materials. SAP2000 keeps weight and mass apart, so what one density cannot say goes into modifiers.
import { tidy, withFields } from '../../../model/lists';
import type { Material } from '../../../model/schema';
import { gravity } from '../../../model/units';
import { sameValues } from '../changes';
import type { SapFile } from './file';
import { Defined, isNone, type Row } from './row';

export interface FileMaterial {
  readonly material: Material;
  /** The row with its moduli. */
  readonly row: Row;
  readonly unitMass: number;
  /** On the density. */
  readonly factors: { readonly mass: number; readonly weight: number };
  readonly isIsotropic: boolean;
}

const GENERAL = 'MATERIAL PROPERTIES 01 - GENERAL';
const MECHANICAL = 'MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES';
/** Weight and mass that agree this well differ by their rounding. */
const ROUNDING = 1e-4;

export class Materials extends Defined<FileMaterial> {
  constructor(private readonly file: SapFile) {
    super('material');
    const general = file.rows(GENERAL);
    const mechanical = file.rows(MECHANICAL, 'A1 A2 A3 A12 A13 A23 E2 E3 G13 G23 U13 U23 Temp');
    file.ignoreRestOf(GENERAL);
    // Before version 11 the general table had the moduli.
    for (const row of mechanical.length ? mechanical : general) {
      const id = row.name('Material');
      if (this.has(id)) file.ledger.approximated({ code: 'sap2000.temperatureDependent' }, id);
      else this.define(id, this.read(id, row), row);
    }
  }

  /** The one that an assignment puts in place of its section's. */
  assigned(row: Row, ofSection: FileMaterial, object: string): FileMaterial {
    const name = row.text('MatProp');
    const found = isNone(name) && !this.has(name ?? '') ? ofSection : this.of(row, 'MatProp');
    if (!found.isIsotropic) this.file.ledger.approximated({ code: 'sap2000.notIsotropic' }, object);
    return found;
  }

  private read(id: string, row: Row): FileMaterial {
    const E = row.needed('E1', 'E');
    if (E < 0) throw row.refusal({ code: 'sap2000.negative', field: 'E1', value: E });
    if (E === 0) this.file.ledger.approximated({ code: 'sap2000.noModulus' }, id);
    const nu = row.number('U12', 'U');
    const G = row.amount('G12');
    const unitMass = row.amount('UnitMass') ?? 0;
    const weighed = (row.amount('UnitWeight') ?? 0) / gravity(this.file.units);
    const density = unitMass || weighed;
    const isPlain = nu !== undefined && nu > -1 && nu <= 0.5;
    const followsNu = isPlain && (!G || Math.abs((2 * G * (1 + nu)) / E - 1) < 1e-6);
    const material = withFields<Material>(
      { id, E: E || NO_STIFFNESS },
      { G: followsNu ? undefined : G || undefined, nu: isPlain ? nu : undefined, density: density || undefined },
    );
    const weight = density && Math.abs(weighed / density - 1) > ROUNDING ? tidy(weighed / density) : 1;
    const isIsotropic = ['E2', 'E3'].every((field) => (row.number(field) || E) === E);
    return { material, row, unitMass, factors: { mass: density && !unitMass ? 0 : 1, weight }, isIsotropic };
  }
}

/** Our format has no modulus of zero. */
export const NO_STIFFNESS = 1e-12;

/** An object's own modifiers, times those of its material, or with a power of −1 without them. */
export function withMaterialFactors<Modifiers extends { mass?: number; weight?: number }>(
  own: Modifiers | undefined,
  material: FileMaterial | undefined,
  power: 1 | -1 = 1,
): Modifiers | undefined {
  const [mass, weight] = (['mass', 'weight'] as const).map((name) => {
    const factor = material?.factors[name] ?? 1;
    const product = factor === 0 && power < 0 ? 1 : tidy((own?.[name] ?? 1) * factor ** power);
    return sameValues(product, 1) ? undefined : product;
  });
  const modifiers = withFields(own ?? ({} as Modifiers), { mass, weight } as Partial<Modifiers>);
  return Object.keys(modifiers).length ? modifiers : undefined;
}
