import { catalogueSection } from '../../../editing/catalogue/catalogue';
import type { Material, PrismaticSection, Section, TaperedSection } from '../../../model/schema';
import { TAPERS } from '../../../model/section-schema';
import { sectionProperties } from '../../../model/sections';
import { builtUp, designedPieces, pieceOf, platedPiece, type Lookup, type Piece } from './built-up';
import { byName, given, type Entry, type Named } from './entry';
import type { EtabsFile } from './file';
import { modifiersOf, type FileMaterial } from './materials';
import { SECTION_MODIFIERS, shapeNamed, sizeAttributes, sizedSection } from './shapes';

export interface FrameSection {
  readonly entry: Entry;
  readonly section: Section;
  readonly material: FileMaterial;
  /** Overall, for the end offsets of what frames into it. */
  readonly depth: number;
  readonly width: number;
  /** Its own lines give its sizes, so they can be changed there. */
  readonly isSized?: boolean;
}

type Found = Omit<FrameSection, 'entry'> & { readonly massFactor?: number };

/** What an opening in a drawn section is made of. */
const HOLE: Material = { id: '', E: 0, density: 0 };

export class FrameSections {
  /** Those that another section is made of. */
  readonly parts = new Set<FrameSection>();
  private readonly entries: Named<Entry>;
  private readonly tapers: Named<Entry>;
  private readonly designed: Named<Entry>;
  private readonly lists: Named<Entry>;
  private readonly known = new Map<Entry, FrameSection | undefined>();

  constructor(
    private readonly file: EtabsFile,
    private readonly materials: Named<FileMaterial>,
  ) {
    this.entries = byName('frame section', file.entries('FRAMESECTION', 1));
    this.tapers = byName('nonprismatic section', file.entries('NONPRISMATICSECTION', 1));
    this.designed = byName('Section Designer section', file.entries('SDSECTION', 1));
    this.lists = byName('auto select list', file.entries('AUTOSECTION', 1));
    file.lines('CONCRETESECTION');
  }

  /** The section that a frame is assigned. With none that can be read, the periods would mean nothing. */
  assigned(name: string, user: Entry): FrameSection {
    const entry = this.entries.get(name, user);
    const isList = entry.choice('SHAPE').startsWith('AUTOSELECT');
    const found = isList ? this.firstOfList(entry) : this.read(entry);
    if (!found) throw entry.refusal({ code: 'etabs.unknownShape', name, shape: entry.text('SHAPE') ?? '' });
    if (isList)
      this.file.ledger.approximated(
        { code: 'etabs.autoSelect', list: name, taken: found.entry.name },
        user.names.join('@'),
      );
    return found;
  }

  /** Once every frame has its section: the others too, as candidates for a change. */
  all(): FrameSection[] {
    return this.entries.values().flatMap((entry) => {
      if (entry.choice('SHAPE').startsWith('AUTOSELECT')) return [];
      return this.file.unused(entry, () => this.read(entry));
    });
  }

  /** Its stated start, or else its median by area, with which ETABS begins. */
  private firstOfList(entry: Entry): FrameSection | undefined {
    const list = this.lists.get(entry.name, entry);
    const start = this.part(list.text('STARTSECTION'));
    const areaOf = ({ section }: FrameSection): number => sectionProperties(section as PrismaticSection).A;
    if (start) return start;
    const names = list.statements.flatMap(({ words }) => words.slice(1).map(({ text }) => text));
    const listed = names.flatMap((name) => this.part(name) ?? []).sort((a, b) => areaOf(a) - areaOf(b));
    return listed[(listed.length - 1) >> 1];
  }

  private part(name: string | undefined): FrameSection | undefined {
    const entry = this.entries.find(name ?? '');
    const found = entry && entry.choice('SHAPE') !== 'NONPRISMATIC' ? this.read(entry) : undefined;
    if (found) this.parts.add(found);
    return found;
  }

  private listed(name: string): PrismaticSection | undefined {
    return catalogueSection(name, this.file.units) as PrismaticSection | undefined;
  }

  private read(entry: Entry): FrameSection | undefined {
    if (this.known.has(entry)) return this.known.get(entry);
    // A section that is made of itself finds nothing.
    this.known.set(entry, undefined);
    const found = entry.choice('SHAPE') === 'NONPRISMATIC' ? this.tapered(entry) : this.prismatic(entry);
    if (!found) return undefined;
    const { massFactor, ...rest } = found;
    const modifiers = modifiersOf(entry, SECTION_MODIFIERS, { mass: massFactor, weight: massFactor });
    const read = { ...rest, entry, section: modifiers ? { ...found.section, modifiers } : found.section };
    this.known.set(entry, read);
    this.file.audit([entry]);
    return read;
  }

  private prismatic(entry: Entry): Found | undefined {
    const name = entry.choice('SHAPE');
    if (entry.text('MATERIAL') === undefined) return undefined;
    const material = this.materials.get(entry.text('MATERIAL'), entry);
    const isBrb = name === 'BUCKLINGRESTRAINEDBRACE';
    const shape = isBrb ? 'rectangle' : shapeNamed(name);
    const listed = shape ? undefined : this.listed(entry.text('SHAPE') ?? '');
    const plain = shape ? sizedSection(entry.name, shape, entry) : listed && { ...listed, id: entry.name };
    if (!plain) return this.drawn(entry, name, material);
    if (isBrb) this.file.ledger.approximated({ code: 'etabs.restrainedBrace' }, entry.name);
    if (entry.number('I23')) this.file.ledger.leftOut({ code: 'csi.notRead', keyword: 'FRAMESECTION I23' }, entry.name);
    if (entry.number('R')) this.file.ledger.approximated({ code: 'etabs.fillets' }, entry.name);
    const fill = name.startsWith('FILLED') && this.materials.get(entry.text('FILLMATERIAL'), entry).material.id;
    const section = fill && (plain.shape === 'box' || plain.shape === 'pipe') ? { ...plain, fill } : plain;
    const { D = entry.number('D') ?? 0, B = entry.number('B') ?? D } = sizeAttributes(plain) as Record<string, number>;
    return { section, material, depth: D, width: B, isSized: shape !== undefined && !isBrb };
  }

  private drawn(entry: Entry, shape: string, material: FileMaterial): Found | undefined {
    const base = material.material;
    const lookup: Lookup = {
      material: (name = '', user) =>
        /^(OPENING|VOID)$/i.test(name) && !this.materials.find(name) ? HOLE : this.materials.get(name, user).material,
      section: (name) => (this.part(name)?.section as PrismaticSection) ?? this.listed(name),
    };
    let pieces: (Piece | undefined)[] | undefined = [platedPiece(shape, entry, base)];
    if (shape === 'SDSECTION') pieces = designedPieces(this.designed.get(entry.name, entry), base, lookup);
    if (shape.startsWith('CONCRETEENCASEMENT')) {
      const outer = sizedSection('', shape.endsWith('CIRCLE') ? 'circle' : 'rectangle', entry);
      const core = lookup.section(entry.text('EMBEDDEDSECTION') ?? '');
      pieces = [
        outer && pieceOf(outer, lookup.material(entry.text('ENCASEMENTMATERIAL'), entry)),
        core && pieceOf(core, base),
      ];
    }
    const built = pieces?.every(Boolean) ? builtUp(entry.name, pieces as Piece[], base) : undefined;
    if (built) this.file.ledger.approximated({ code: 'etabs.drawnSection' }, entry.name);
    return built && { ...built, material };
  }

  private tapered(entry: Entry): Found | undefined {
    entry.text('MATERIAL');
    const segments: TaperedSection['segments'] = [];
    const ends: FrameSection[] = [];
    for (const row of this.file.audit(this.tapers.get(entry.name, entry).rows())) {
      const [from, to] = ['STARTSEC', 'ENDSEC'].map((key) => this.part(row.text(key)));
      if (!from || !to) return undefined;
      const [EIy, EIz] = ['VARI3', 'VARI2'].map((key) =>
        TAPERS.find((taper) => taper.toUpperCase() === row.choice(key)),
      );
      const length = row.amount('FLENGTH') || undefined;
      const share = row.amount('VLENGTH') || undefined;
      segments.push(given({ from: from.section.id, to: to.section.id, length, share, EIy, EIz })!);
      ends.push(from, to);
    }
    const { material } = ends[0];
    if (ends.some((end) => end.material !== material))
      this.file.ledger.approximated({ code: 'etabs.taperMaterials' }, entry.name);
    const most = (size: 'depth' | 'width'): number => Math.max(ends[0][size], ends.at(-1)![size]);
    return {
      section: { id: entry.name, shape: 'tapered', segments },
      material,
      depth: most('depth'),
      width: most('width'),
    };
  }
}
