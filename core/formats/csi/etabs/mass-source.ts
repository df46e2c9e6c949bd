// What counts as mass, in the three ways that the versions write it.
import type { MassOptions } from '../../../model/schema';
import { given, numberIn, type Entry } from './entry';
import type { EtabsFile } from './file';

export interface PatternFactor {
  readonly pattern: string;
  readonly factor: number;
  readonly row: Entry;
}

export interface MassSource {
  readonly hasElements: boolean;
  readonly hasAdded: boolean;
  readonly loads: readonly PatternFactor[];
  readonly options?: MassOptions;
}

/** From lines such as PDELTA LOAD "DEAD" FACTOR 1. */
export function patternFactors(entry: Entry | undefined): PatternFactor[] {
  entry?.text('LOAD');
  entry?.text('FACTOR');
  return (entry?.rows() ?? []).flatMap((row) => {
    const pattern = row.text('LOAD');
    return pattern === undefined ? [] : { pattern, factor: row.needed('FACTOR'), row };
  });
}

function namedSource(file: EtabsFile, wanted: string | undefined): Entry | undefined {
  const sources = file.entries('MASSSOURCE', 1);
  const usual = sources.filter((source) => source.flag('ISDEFAULT'))[0] ?? sources[0];
  const chosen = sources.find(({ name }) => name === wanted) ?? usual;
  for (const { name } of sources)
    if (name !== chosen.name) file.ledger.leftOut({ code: 'etabs.otherMassSource' }, name);
  return chosen;
}

/** `wanted` is the source that the modal case names. */
export function readMassSource(file: EtabsFile, wanted: string | undefined): MassSource {
  const named = namedSource(file, wanted);
  const listed = file.rows('MASSSOURCELOAD', 2).filter(({ name }) => name === named?.name);
  const entry = named ?? file.entries('MASSOPTIONS', 0)[0];
  if (!entry) {
    file.ledger.note({ code: 'etabs.usualMassSource' });
    return { hasElements: true, hasAdded: true, loads: [], options: { directions: 'lateral', atStoreys: true } };
  }
  file.audit([entry]);
  entry.number('GRAVITY');
  const source = entry.choice('SOURCE') || 'MASS';
  if (entry.flag('INCLUDEMOVE')) file.ledger.leftOut({ code: 'etabs.movedMass' });
  for (const axis of 'XY') entry.number(`MOVERATIO${axis}`);
  const hasElements = entry.flag('INCLUDEELEMENTS') ?? source !== 'LOADS';
  const isLateral = entry.flag('INCLUDELATERALMASS') ?? true;
  const isVertical = entry.flag('INCLUDEVERTICALMASS') ?? !(entry.flag('LATERALONLY') ?? true);
  const loads = patternFactors(entry).concat(
    listed.map((row) => {
      const [statement] = row.statements;
      return { pattern: row.names[1], factor: numberIn(statement, statement.words[2], 'The multiplier'), row };
    }),
  );
  return {
    hasElements,
    hasAdded: entry.flag('INCLUDEADDEDMASS') ?? source !== 'LOADS',
    loads: (entry.flag('INCLUDELOADS') ?? source !== 'MASS') ? loads : [],
    options: given<MassOptions>({
      directions: isLateral === isVertical ? undefined : isLateral ? 'lateral' : 'vertical',
      atStoreys: (entry.flag('LUMPATSTORIES', 'STORYLEVELONLY') ?? true) || undefined,
      ownMass: hasElements ? undefined : false,
    }),
  };
}

/** An object's additional mass, where the source takes it. */
export function addedMassOf(
  entry: Entry,
  keys: readonly string[],
  source: MassSource,
  file: EtabsFile,
): number | undefined {
  const mass = entry.amount(...keys);
  if (mass && !source.hasAdded) file.ledger.note({ code: 'etabs.massNotInSource' }, entry.names.join('@'));
  return (source.hasAdded && mass) || undefined;
}
