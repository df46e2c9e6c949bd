// Load cases, combinations, P-delta and spectra.
import { idClaimer } from '../../../model/ids';
import type { Envelope, LoadCase, LoadCombination, Model, ModelSpectrum } from '../../../model/schema';
import { byName, given, Named, numberIn, type Entry } from './entry';
import type { EtabsFile } from './file';
import { isNone } from './lines';
import { patternFactors, type MassSource, type PatternFactor } from './mass-source';

type Term = readonly [id: string, factor: number];

/** Version 9 has patterns alone, under this keyword. */
const casesOf = (file: EtabsFile): Entry[] =>
  file.isOld && !file.lines('LOADPATTERN').length ? [] : file.entries('LOADCASE', 1);

export const modalCaseOf = (file: EtabsFile): Entry | undefined =>
  casesOf(file).find((entry) => entry.rows()[0].choice('TYPE').startsWith('MODAL'));

const loadsOfCase = (entry: Entry): PatternFactor[] =>
  entry
    .rows()
    .flatMap((row) =>
      row.text('LOADPAT') ? { pattern: row.text('LOADPAT')!, factor: row.number('SF') ?? 1, row } : [],
    );

function summed(terms: readonly Term[]): Record<string, number> {
  const sums = new Map<string, number>();
  for (const [id, factor] of terms) sums.set(id, (sums.get(id) ?? 0) + factor);
  return Object.fromEntries(sums);
}

export class Cases {
  readonly combinations: LoadCombination[] = [];
  readonly envelopes: Envelope[] = [];
  /** The model's id for each case and combination; null for one that is left out. */
  private readonly ids = { cases: new Named<string | null>('load case'), combos: new Map<Entry, string | null>() };
  private readonly claim: (wanted: string) => string;
  private readonly combos: Named<Entry>;

  constructor(
    private readonly file: EtabsFile,
    private readonly patterns: Named<LoadCase>,
  ) {
    this.claim = idClaimer(patterns.values());
    for (const { id } of patterns.values()) this.ids.cases.set(id, id);
    for (const entry of casesOf(file)) this.ids.cases.set(entry.name, this.readCase(entry));
    for (const { name } of file.entries('RSCASE', 1))
      file.ledger.leftOut({ code: 'etabs.otherCase', type: 'Response Spectrum' }, name);
    if (file.entries('DYNAMICS', 0)[0]?.choice('MODETYPE') === 'RITZ') file.ledger.note({ code: 'etabs.ritz' });
    this.combos = byName('combination', file.entries('COMBO', 1));
    for (const entry of this.combos.values()) this.readCombo(entry, 0);
  }

  massSources(source: MassSource): Model['massSources'] {
    return Object.entries(summed(this.terms(source.loads))).flatMap(([id, factor]) => {
      if (factor < 0) this.file.ledger.leftOut({ code: 'etabs.negativeMass' }, id);
      if (factor <= 0) return [];
      const selfWeight = Boolean(this.patterns.find(id)?.selfWeight) || undefined;
      return given({ case: id, factor, selfWeight })!;
    });
  }

  /** The stiffness that the modal case starts from. */
  pDelta(source: MassSource): Pick<Model, 'pDelta' | 'pDeltaIterated'> {
    const [preset] = this.file.audit(this.file.entries('PDELTA', 0));
    const start = modalCaseOf(this.file)?.text('INITCOND') ?? 'PRESET';
    let terms: Term[] = [];
    const method = start.toUpperCase() === 'PRESET' ? preset?.choice('METHOD') : undefined;
    const earlier = method === undefined ? casesOf(this.file).find(({ name }) => name === start) : undefined;
    if (earlier) {
      this.file.ledger.approximated({ code: 'etabs.modesAfterCase', name: start });
      if (/PDELTA|LARGE/.test(earlier.choice('NLGEOMTYPE'))) terms = this.terms(loadsOfCase(earlier));
    } else if (method?.startsWith('NONITERATIVE')) {
      this.file.ledger.approximated({ code: 'etabs.pDeltaFromMass' });
      terms = this.terms(source.loads);
      if (source.hasElements) {
        const id = this.claim('Own weight');
        this.patterns.set(id, { id, selfWeight: 1 });
        terms.push([id, 1]);
      }
    } else if (method?.startsWith('ITERATIVE')) terms = this.terms(patternFactors(preset));
    else if (method && method !== 'NONE')
      this.file.ledger.leftOut({ code: 'csi.notRead', keyword: `PDELTA METHOD ${method}` });
    if (terms.length === 0) return {};
    return given({ pDelta: this.combine('P-delta', terms), pDeltaIterated: !method?.startsWith('NON') || undefined })!;
  }

  private terms(loads: readonly PatternFactor[]): Term[] {
    return loads.map(({ pattern, factor, row }) => [this.patterns.get(pattern, row).id, factor]);
  }

  private combine(name: string, terms: readonly Term[]): string {
    const id = this.claim(name);
    this.combinations.push({ id, factors: summed(terms) });
    return id;
  }

  /** A static case is its pattern, where it has that one alone and the same name, and otherwise a combination. */
  private readCase(entry: Entry): string | null {
    const [head] = entry.rows();
    const type = head.choice('TYPE');
    if (type.startsWith('MODAL')) {
      if (!isNone(entry.text('EXCLUDEGROUP')))
        this.file.ledger.leftOut({ code: 'csi.notRead', keyword: 'LOADCASE EXCLUDEGROUP' }, entry.name);
      if (type.includes('RITZ')) this.file.ledger.note({ code: 'etabs.ritz' }, entry.name);
      return null;
    }
    const terms = type === 'LINEARSTATIC' && !entry.text('ACCEL') ? this.terms(loadsOfCase(entry)) : [];
    if (terms.length === 1 && terms[0][0] === entry.name && terms[0][1] === 1) return entry.name;
    if (terms.length) return this.combine(entry.name, terms);
    this.file.ledger.leftOut({ code: 'etabs.otherCase', type: head.text('TYPE') ?? '' }, entry.name);
    return null;
  }

  private readCombo(entry: Entry, depth: number): string | null {
    const { combos, cases } = this.ids;
    if (combos.has(entry) || depth > 100) return combos.get(entry) ?? null;
    combos.set(entry, null);
    const terms = entry.rows().flatMap((row): [string | null, number][] => {
      if (row.text('SF') === undefined) return [];
      const name = row.text('LOADCASE', 'LOAD');
      const inner = this.combos.find(
        row.text('LOADCOMBO', 'COMBO') ?? (cases.find(name ?? '') === undefined ? name : '') ?? '',
      );
      return [[inner ? this.readCombo(inner, depth + 1) : (cases.find(name ?? '') ?? null), row.needed('SF')]];
    });
    const type = entry.choice('TYPE');
    const envelopeOf = (id: string | null): Envelope | undefined => this.envelopes.find((each) => each.id === id);
    const isSum = /^(LINEAR)?ADD$/.test(type);
    const isSound = terms.every(([id, factor]) => id !== null && (!envelopeOf(id) || (!isSum && factor === 1)));
    if (!isSound || terms.length === 0 || (!isSum && !type.startsWith('ENVE'))) {
      this.file.ledger.leftOut({ code: 'etabs.otherCombination' }, entry.name);
      return null;
    }
    const id = isSum ? this.combine(entry.name, terms as Term[]) : this.claim(entry.name);
    if (!isSum) {
      const of = (terms as Term[]).flatMap(
        ([own, factor]) =>
          envelopeOf(own)?.of ?? (factor === 1 ? own : this.combine(`${factor}×${own}`, [[own, factor]])),
      );
      this.envelopes.push({ id, of: [...new Set(of)] });
    }
    combos.set(entry, id);
    return id;
  }
}

/** Those whose points are typed in the file. */
export function readSpectra(file: EtabsFile): ModelSpectrum[] {
  return file.entries('FUNCTION', 1).flatMap((entry) => {
    const isSpectrum = entry.choice('FUNCTYPE') === 'SPECTRUM';
    const values = (isSpectrum ? entry.rows() : []).flatMap((row) =>
      (row.text('TIMEVAL')?.split(/\s+/) ?? []).map((text) => numberIn(row.statements[0], { text }, 'TIMEVAL')),
    );
    const [periods, accelerations] = [0, 1].map((parity) => values.filter((_, at) => at % 2 === parity));
    const isRising = periods.every((period, at) => at === 0 || period > periods[at - 1]);
    const damping = entry.number('DAMPRATIO') ?? 0.05;
    // ETABS puts these in every new model.
    if (/^(RampTH|Unif(TH|RS|PSD|SS))$/.test(entry.name) && values.every((value) => value === 0 || value === 1))
      return [];
    if (
      values.length === 0 ||
      values.length % 2 ||
      !isRising ||
      values.some((value) => value < 0) ||
      !(damping >= 0 && damping < 1)
    ) {
      file.ledger.leftOut({ code: 'etabs.otherFunction' }, entry.name);
      return [];
    }
    file.ledger.note({ code: 'etabs.spectrumInG' }, entry.name);
    return { id: entry.name, periods, accelerations, damping };
  });
}
