// Load cases and combinations. A static case is a combination of patterns, unless it is one pattern under its own name.
import { idClaimer } from '../../../model/ids';
import type { Envelope, LoadCombination, Model } from '../../../model/schema';
import type { SapFile } from './file';
import type { Patterns } from './loads';
import { caseRows, modalCaseOf, PATTERN_FIELDS, type MassSource } from './mass-source';
import { Defined, isNone, type Row } from './row';

interface FileCase {
  readonly name: string;
  readonly row: Row;
  /** Its patterns, or for a combination its cases. */
  readonly terms: Row[];
  readonly isCombination: boolean;
}

/** What stands for a case in our model. */
interface Carried {
  readonly id: string;
  readonly isEnvelope: boolean;
}

/** Of combinations within combinations, and of cases that follow one another. */
const DEEPEST = 100;

function addFactor(factors: Map<string, number>, id: string, factor: number): void {
  factors.set(id, (factors.get(id) ?? 0) + factor);
}

export class Cases {
  readonly combinations: LoadCombination[] = [];
  readonly envelopes: Envelope[] = [];
  private readonly cases = new Defined<FileCase>('load case');
  private readonly carried = new Map<FileCase, Carried | undefined>();
  private readonly taken: Set<string>;
  private readonly claim: (wanted: string) => string;

  constructor(
    private readonly file: SapFile,
    private readonly patterns: Patterns,
  ) {
    this.taken = new Set(patterns.all().map(({ id }) => id));
    this.claim = idClaimer(patterns.all());
    const { cases } = this;
    for (const row of caseRows(file))
      cases.define(row.name('Case'), { name: row.name('Case'), row, terms: [], isCombination: false }, row);
    for (const [{ terms }, row] of cases.along(file.rows('CASE - STATIC 1 - LOAD ASSIGNMENTS'), 'Case'))
      terms.push(row);
    const combinations = new Map<string, FileCase>();
    const design =
      'AutoDesign CaseType SteelDesign ConcDesign AlumDesign ColdDesign TimberDesign ModeNumber ScaleFactor';
    for (const row of file.rows('COMBINATION DEFINITIONS', design)) {
      const name = row.name('ComboName');
      const entry = combinations.get(name) ?? { name, row, terms: [], isCombination: true };
      if (!combinations.has(name) && !cases.has(name)) cases.define(name, entry, row);
      combinations.set(name, entry);
      if (row.text('CaseName')) entry.terms.push(row);
    }
    for (const entry of [...cases.all(), ...combinations.values()]) this.carry(entry, 0);
  }

  /** The modes take their stiffness from the end of a nonlinear case, where the file says so. */
  pDelta(): Pick<Model, 'pDelta' | 'pDeltaIterated'> {
    const modal = modalCaseOf(this.file);
    const start = modal && this.startOf(modal);
    if (!start) return {};
    const parameters = this.file.titles('CASE - STATIC - NONLINEAR').flatMap((title) => this.file.rows(title));
    const own = parameters.filter((row) => row.choice('Case') === start.row.choice('Case'));
    const geometry = own.map((row) => row.choice('GeoNonLin')).find(Boolean);
    const id = this.carried.get(start)?.id;
    if (!id || geometry?.includes('LARGE')) this.file.ledger.approximated({ code: 'sap2000.modesAfter' }, start.name);
    return id && !isNone(geometry) ? { pDelta: id, pDeltaIterated: true } : {};
  }

  massSources({ loadRows }: MassSource): Model['massSources'] {
    const factors = new Map<string, number>();
    for (const row of loadRows)
      addFactor(factors, this.patterns.of(row, ...PATTERN_FIELDS).id, row.needed('Multiplier'));
    return [...factors].flatMap(([id, factor]) => {
      const hasSelfWeight = Boolean(this.patterns.find(id)?.selfWeight);
      if (factor < 0) this.file.ledger.leftOut({ code: 'sap2000.negativeAmount' }, id);
      if (factor <= 0) return [];
      return hasSelfWeight ? { case: id, factor, selfWeight: true } : { case: id, factor };
    });
  }

  private startOf(row: Row): FileCase | undefined {
    return /^(ZERO|NONE|)$/.test(row.choice('InitialCond')) ? undefined : this.cases.of(row, 'InitialCond');
  }

  private carry(entry: FileCase, depth: number): Carried | undefined {
    if (this.carried.has(entry) || depth > DEEPEST) return this.carried.get(entry);
    // A case that is made of itself finds nothing.
    this.carried.set(entry, undefined);
    const carried = entry.isCombination ? this.combination(entry, depth) : this.loadCase(entry, depth);
    this.carried.set(entry, carried);
    return carried;
  }

  private summed(name: string, factors: ReadonlyMap<string, number>): Carried {
    if (factors.size === 1 && factors.get(name) === 1) return { id: name, isEnvelope: false };
    const id = this.idFor(name);
    this.combinations.push({ id, factors: Object.fromEntries(factors) });
    return { id, isEnvelope: false };
  }

  /** Patterns, cases and combinations share one set of names here. */
  private idFor(name: string): string {
    if (!this.taken.has(name)) return this.claim(name);
    this.file.ledger.note({ code: 'sap2000.renamedCase' }, name);
    return this.claim(`${name} (case)`);
  }

  private loadCase({ name, row, terms }: FileCase, depth: number): Carried | undefined {
    const { ledger } = this.file;
    const type = row.choice('Type');
    if (type === 'LINRESPSPEC' || row === modalCaseOf(this.file)) return undefined;
    const isNonlinear = type === 'NONSTATIC';
    const isStatic = isNonlinear || type === 'LINSTATIC';
    const before = isNonlinear ? this.startOf(row) : undefined;
    const earlier = before && this.carry(before, depth + 1);
    const isOfPatterns = terms.every((term) => /^(LOAD|$)/.test(term.choice('LoadType')));
    if (!isStatic || !isOfPatterns || terms.length === 0 || (before && !earlier)) {
      ledger.leftOut(
        isStatic ? { code: 'sap2000.caseWithoutPatterns' } : { code: 'sap2000.caseType', type: row.name('Type') },
        name,
      );
      return undefined;
    }
    if (isNonlinear || this.startOf(row)) ledger.approximated({ code: 'sap2000.nonlinearCase' }, name);
    const factors = new Map(earlier ? [[earlier.id, 1]] : []);
    for (const term of terms) addFactor(factors, this.patterns.of(term, 'LoadName').id, term.number('LoadSF') ?? 1);
    return this.summed(name, factors);
  }

  private combination({ name, row, terms }: FileCase, depth: number): Carried | undefined {
    const type = row.choice('ComboType');
    const isEnvelope = type.startsWith('ENVE');
    const parts = terms.map((term) => {
      // A file may leave out the case that SAP2000 makes for each pattern.
      const pattern = this.cases.has(term.name('CaseName')) ? undefined : this.patterns.find(term.name('CaseName'));
      const part = pattern
        ? { id: pattern.id, isEnvelope: false }
        : this.carry(this.cases.of(term, 'CaseName'), depth + 1);
      return { part, factor: term.number('ScaleFactor') ?? 1 };
    });
    const isUsable = ({ part, factor }: (typeof parts)[number]): boolean =>
      part !== undefined && (!part.isEnvelope || (isEnvelope && factor === 1));
    if (parts.length === 0 || !parts.every(isUsable) || !(isEnvelope || /^(LINEAR)?ADD$/.test(type))) {
      this.file.ledger.leftOut({ code: 'sap2000.combination' }, name);
      return undefined;
    }
    const factors = new Map<string, number>();
    const of = new Set<string>();
    for (const { part, factor } of parts) {
      const { id, isEnvelope: isNested } = part as Carried;
      if (!isEnvelope) addFactor(factors, id, factor);
      else if (isNested) for (const each of this.envelopes.find((inner) => inner.id === id)?.of ?? []) of.add(each);
      else of.add(factor === 1 ? id : this.summed(`${id}×${factor}`, new Map([[id, factor]])).id);
    }
    if (!isEnvelope) return this.summed(name, factors);
    const id = this.idFor(name);
    this.envelopes.push({ id, of: [...of] });
    return { id, isEnvelope };
  }
}
