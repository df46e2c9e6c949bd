// A tapered frame that is divided at its joints: each piece gets the stretch of the taper that it covers.
import { idClaimer } from '../../model/ids';
import type { PrismaticSection, Section, TaperedSection } from '../../model/schema';
import { TAPERS } from '../../model/section-schema';
import { sectionProperties } from '../../model/sections';

type Segment = TaperedSection['segments'][number];

export class TaperPieces {
  /** The file's, and those made for pieces. */
  readonly sections: Section[];
  private readonly named: Map<string, Section>;
  private readonly claim: (wanted: string) => string;

  constructor(sections: readonly Section[]) {
    this.sections = [...sections];
    this.named = new Map(sections.map((section) => [section.id, section]));
    this.claim = idClaimer(sections);
  }

  /** The id of a section for the stretch between two distances along the clear length. */
  piece(name: string, whole: Section, from: number, to: number, clear: number): string {
    const { segments, modifiers } = whole as TaperedSection;
    const fixed = segments.reduce((sum, { length = 0 }) => sum + length, 0);
    const shares = segments.reduce((sum, { length, share = 1 }) => sum + (length ? 0 : share), 0);
    const stretch = shares === 0 || fixed > clear ? clear / fixed : 1;
    const id = this.claim(`${whole.id} ${name}`);
    const own: Segment[] = [];
    let start = 0;
    for (const segment of segments) {
      const length = segment.length
        ? segment.length * stretch
        : (Math.max(clear - fixed, 0) * (segment.share ?? 1)) / shares;
      const low = Math.max(from, start);
      const high = Math.min(to, start + length);
      if (high > low) {
        const [first, last] = [low, high].map((at) => this.within(segment, (at - start) / length, id));
        own.push({ from: first, to: last, share: high - low, EIy: segment.EIy, EIz: segment.EIz });
      }
      start += length;
    }
    if (own.length === 0) return segments[from <= 0 ? 0 : segments.length - 1][from <= 0 ? 'from' : 'to'];
    this.sections.push(
      modifiers ? { id, shape: 'tapered', segments: own, modifiers } : { id, shape: 'tapered', segments: own },
    );
    return id;
  }

  private within(segment: Segment, share: number, name: string): string {
    if (share < 1e-9 || segment.from === segment.to) return segment.from;
    if (share > 1 - 1e-9) return segment.to;
    const ends = [segment.from, segment.to].map((id) => this.named.get(id) as PrismaticSection);
    const between = (values: readonly number[], power = 1): number =>
      ((1 - share) * values[0] ** (1 / power) + share * values[1] ** (1 / power)) ** power;
    const of = (property: 'A' | 'Iy' | 'Iz' | 'J' | 'Ay' | 'Az', taper: Segment['EIy'] = 'linear'): number =>
      between(
        ends.map((end) => sectionProperties(end)[property] * (end.modifiers?.[property] ?? 1)),
        TAPERS.indexOf(taper) + 1,
      );
    const A = of('A');
    const [mass, weight] = (['mass', 'weight'] as const).map(
      (factor) => between(ends.map((end) => sectionProperties(end).A * (end.modifiers?.[factor] ?? 1))) / A || 0,
    );
    const id = this.claim(`${name} at ${share.toFixed(3)}`);
    const properties = {
      A,
      Iy: of('Iy', segment.EIy),
      Iz: of('Iz', segment.EIz),
      J: of('J'),
      Ay: of('Ay'),
      Az: of('Az'),
    };
    this.sections.push({ id, shape: 'general', ...properties, modifiers: { mass, weight } });
    return id;
  }
}
