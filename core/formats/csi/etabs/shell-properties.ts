// Walls, slabs and decks.
import type { AreaModifiers, AreaSection } from '../../../model/schema';
import { gravity } from '../../../model/units';
import { byName, given, type Entry, type Named } from './entry';
import type { EtabsFile } from './file';
import { modifiersOf, type FileMaterial } from './materials';

export const SHELL_MODIFIERS = {
  f11: 'F11MOD',
  f22: 'F22MOD',
  f12: 'F12MOD',
  m11: 'M11MOD',
  m22: 'M22MOD',
  m12: 'M12MOD',
  v13: 'V13MOD',
  v23: 'V23MOD',
  mass: 'MMOD',
  weight: 'WMOD',
} as const;

export interface ShellProperty {
  readonly entry: Entry;
  readonly section: AreaSection;
  readonly material: FileMaterial;
  readonly isOneWay: boolean;
  /** Per area, of a deck's ribs and sheet, which no change of thickness alters. */
  readonly extraWeight: number;
  /** The attributes that scale with the thickness. */
  readonly depthKeys: readonly string[];
}

type Found = Pick<ShellProperty, 'material' | 'depthKeys'> &
  Pick<AreaSection, 'thickness' | 'bendingThickness'> & { extraWeight?: number; factors?: AreaModifiers };

/** A thin shell does not deform in transverse shear. */
const THIN = 100;

export class ShellProperties {
  private readonly entries: Named<Entry>;
  private readonly known = new Map<Entry, ShellProperty | undefined>();

  constructor(
    private readonly file: EtabsFile,
    private readonly materials: Named<FileMaterial>,
  ) {
    this.entries = byName('wall, slab or deck property', file.entries('SHELLPROP', 1));
  }

  assigned(name: string, user: Entry): ShellProperty {
    const entry = this.entries.get(name, user);
    const start = this.entries.find(entry.text('AUTOSELECTWALLSTARTPROP', 'AUTOSELECTWALLSECTION') ?? '');
    const found = this.read(start ?? entry);
    if (!found) throw entry.refusal({ code: 'etabs.noThickness', name });
    if (start)
      this.file.ledger.approximated({ code: 'etabs.autoSelect', list: name, taken: start.name }, user.names.join('@'));
    return found;
  }

  all(): ShellProperty[] {
    return this.entries.values().flatMap((entry) => this.file.unused(entry, () => this.read(entry)));
  }

  private read(entry: Entry): ShellProperty | undefined {
    if (!this.known.has(entry)) this.known.set(entry, this.property(entry));
    return this.known.get(entry);
  }

  private property(entry: Entry): ShellProperty | undefined {
    const isDeck = entry.choice('PROPTYPE') === 'DECK';
    const type = entry.choice('MODELINGTYPE', 'TYPE');
    const found = isDeck ? this.deck(entry) : type === 'LAYERED' ? this.layered(entry) : this.solid(entry);
    if (!found || !(found.thickness > 0)) return undefined;
    this.file.audit([entry]);
    const isMembrane = isDeck || type === 'MEMBRANE';
    const isThin = entry.choice('PLATETYPE') !== 'THICK' && !/THICK|LAYERED/.test(type) && !isMembrane;
    const factors = { ...found.factors };
    if (isThin) factors.v13 = factors.v23 = THIN;
    if (type === 'PLATE') this.file.ledger.approximated({ code: 'etabs.plateAsShell' }, entry.name);
    const section = given<AreaSection>({
      id: entry.name,
      thickness: found.thickness,
      bendingThickness: isMembrane ? undefined : found.bendingThickness,
      behaviour: isMembrane ? 'membrane' : undefined,
      modifiers: modifiersOf(entry, SHELL_MODIFIERS, factors),
    })!;
    const isOneWay = Boolean(entry.flag('ONEWAYLOADDIST', 'ONEWAY')) || isDeck;
    return {
      entry,
      section,
      material: found.material,
      isOneWay,
      extraWeight: found.extraWeight ?? 0,
      depthKeys: found.depthKeys,
    };
  }

  private solid(entry: Entry): Found | undefined {
    const thickness = entry.amount('SLABTHICKNESS', 'WALLTHICKNESS', 'TM');
    if (thickness === undefined) return undefined;
    const material = this.materials.get(entry.text('MATERIAL'), entry);
    const slabType = entry.choice('SLABTYPE');
    if (slabType === 'RIBBED' || slabType === 'WAFFLE') return this.ribbed(entry, thickness, material);
    if (slabType === 'STIFF') this.file.ledger.approximated({ code: 'etabs.stiffSlab' }, entry.name);
    const bending = entry.amount('TB');
    const depthKeys = ['SLABTHICKNESS', 'WALLTHICKNESS', 'TM', 'TB'];
    return { thickness, bendingThickness: bending && bending !== thickness ? bending : undefined, material, depthKeys };
  }

  /** A plate as thick as its topping, with the area and the second moment of its tees in each direction that has ribs. */
  private ribbed(entry: Entry, t: number, material: FileMaterial): Found {
    this.file.ledger.approximated({ code: 'etabs.ribbedSlab' }, entry.name);
    const rib = Math.max(entry.needed('OVERALLDEPTH') - t, 0);
    const top = entry.needed('SLABRIBWIDTHTOP');
    const width = (top + (entry.number('SLABRIBWIDTHBOTTOM') ?? top)) / 2;
    const shareOf = (key: string): number => Math.max(Math.min(width / entry.needed(key), 1), 0) || 0;
    const isAlong2 = entry.choice('SLABRIBPARALLELTOAXIS').includes('2');
    const shares =
      entry.choice('SLABTYPE') === 'WAFFLE'
        ? [shareOf('SLABRIBSPACING1'), shareOf('SLABRIBSPACING2')]
        : [isAlong2, !isAlong2].map((isAcross) => (isAcross ? 0 : shareOf('SLABRIBSPACING')));
    const [f11, f22] = shares.map((share) => 1 + (share * rib) / t);
    const [m11, m22] = shares.map(
      (share) => 1 + (share * rib ** 3 + (3 * t * share * rib * (t + rib) ** 2) / (t + share * rib)) / t ** 3,
    );
    const mass = 1 + ((shares[0] + shares[1] - shares[0] * shares[1]) * rib) / t;
    return {
      thickness: t,
      material,
      factors: { f11, f22, m11, m22, mass, weight: mass },
      depthKeys: ['SLABTHICKNESS', 'OVERALLDEPTH'],
    };
  }

  private layered(entry: Entry): Found | undefined {
    const layers = entry.rows().filter((row) => row.text('LAYERTHICK') !== undefined);
    if (layers.length === 0) return undefined;
    entry.text('MATERIAL');
    this.file.ledger.approximated({ code: 'etabs.layeredShell' }, entry.name);
    const thickest = layers.reduce((a, b) => (b.needed('LAYERTHICK') > a.needed('LAYERTHICK') ? b : a));
    const name = thickest.text('LAYERMATERIAL');
    const faces = layers.flatMap((row) =>
      [-0.5, 0.5].map((side) => (row.number('LAYERDIST') ?? 0) + side * row.needed('LAYERTHICK')),
    );
    faces.sort((a, b) => a - b);
    return { thickness: faces.at(-1)! - faces[0], material: this.materials.get(name, thickest), depthKeys: [] };
  }

  /** The membrane is the concrete above the ribs, or the sheet where there is none. */
  private deck(entry: Entry): Found | undefined {
    const isUnfilled = entry.choice('DECKTYPE') === 'UNFILLED';
    const depthKeys = isUnfilled ? ['DECKSHEARTHICKNESS', 'SHEARTHICK'] : ['DECKSLABDEPTH', 'SLABDEPTH'];
    const topping = entry.amount('DECKSLABDEPTH', 'SLABDEPTH');
    const concrete = entry.text('CONCMATERIAL', 'MATERIAL');
    const sheetWeight = entry.amount('DECKUNITWEIGHT', 'WEIGHT') ?? 0;
    const top = entry.amount('DECKRIBWIDTHTOP', 'RIBWIDTH') ?? 0;
    const width = (top + (entry.amount('DECKRIBWIDTHBOTTOM') ?? top)) / 2;
    const share = width / (entry.amount('DECKRIBSPACING', 'RIBSPACING') || Infinity);
    const ribs = share * (entry.amount('DECKRIBDEPTH', 'RIBDEPTH') ?? 0);
    const thickness = isUnfilled ? entry.amount(...depthKeys) : topping;
    if (!thickness) return undefined;
    const material = this.materials.get(isUnfilled ? entry.text('DECKMATERIAL') : concrete, entry);
    if (isUnfilled)
      return { thickness, material, depthKeys, extraWeight: sheetWeight, factors: { mass: 0, weight: 0 } };
    const unitWeight = (material.material.density ?? 0) * (material.factors.weight ?? 1) * gravity(this.file.units);
    const isSolid = entry.choice('DECKTYPE').startsWith('SOLID');
    return { thickness, material, depthKeys, extraWeight: isSolid ? 0 : ribs * unitWeight + sheetWeight };
  }
}
