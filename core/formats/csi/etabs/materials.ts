import type { Material } from '../../../model/schema';
import { gravity } from '../../../model/units';
import { given, Named, type Entry } from './entry';
import type { EtabsFile } from './file';
import type { MassSource } from './mass-source';

export interface FileMaterial {
  readonly entry: Entry;
  readonly material: Material;
  /** Modifiers for whatever is made of it, where its weight is not its mass times g. */
  readonly factors: { readonly mass?: number; readonly weight?: number };
}

/** Version 9 states mass and weight apart, and its own defaults differ by 0.08%. */
const SAME_DENSITY = 2e-3;

function densityOf(
  entry: Entry,
  file: EtabsFile,
  source: MassSource,
): Pick<FileMaterial, 'factors'> & { density: number } {
  const weight = entry.amount('WEIGHTPERVOLUME', 'W');
  const byMass = entry.amount('MASSPERVOLUME', 'M') ?? (weight ?? 0) / gravity(file.units);
  const byWeight = weight === undefined ? byMass : weight / gravity(file.units);
  if (Math.abs(byMass - byWeight) <= SAME_DENSITY * byMass)
    return { density: source.hasElements ? byMass : byWeight, factors: {} };
  return byMass
    ? { density: byMass, factors: { weight: byWeight / byMass } }
    : { density: byWeight, factors: { mass: 0 } };
}

export function readMaterials(file: EtabsFile, source: MassSource): Named<FileMaterial> {
  const materials = new Named<FileMaterial>('material');
  for (const entry of file.entries('MATERIAL', 1)) {
    const symmetry = entry.choice('SYMTYPE', 'TYPE');
    if (/ORTHO|ANISO/.test(symmetry)) file.ledger.approximated({ code: 'etabs.orthotropic' }, entry.name);
    if (['MODALRATIO', 'MASSCOEFF', 'STIFFCOEFF'].some((key) => entry.number(key)))
      file.ledger.leftOut({ code: 'etabs.materialDamping' }, entry.name);
    const stated = entry.needed('E', 'E1');
    // Engineers make a dummy material by giving it no stiffness.
    if (!(stated > 0)) file.ledger.approximated({ code: 'etabs.noModulus' }, entry.name);
    const nu = entry.number('U', 'U1', 'U12');
    if (nu !== undefined && !(nu > -1 && nu <= 0.5)) throw entry.refusal({ code: 'etabs.badPoisson' }, ['U']);
    const { density, factors } = densityOf(entry, file, source);
    const material = given({ id: entry.name, E: stated > 0 ? stated : 1e-6, nu, density })!;
    materials.set(entry.name, { entry, material, factors });
  }
  return materials;
}

/** An object's or a section's modifiers. Those that are 1 are left out. */
export function modifiersOf<Name extends string>(
  entry: Entry,
  keys: Readonly<Record<Name, string>>,
  times: Partial<Record<NoInfer<Name>, number>> = {},
): Partial<Record<Name, number>> | undefined {
  let modifiers: Partial<Record<Name, number>> | undefined;
  for (const name in keys) {
    const factor = (entry.attributes.has(keys[name]) ? entry.amount(keys[name])! : 1) * (times[name] ?? 1);
    if (factor !== 1) (modifiers ??= {} as Partial<Record<Name, number>>)[name] = factor;
  }
  return modifiers;
}
