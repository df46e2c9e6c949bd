// The lowest positive linear buckling factors of a load case.
import * as z from 'zod';
import type { Model } from '../model/schema';
import { alignedTo, significant } from '../presentation/numbers';
import { digitsColumn, fixedColumn, withoutEmptyColumns, type Table } from '../presentation/table';
import type { BucklingResult } from '../structure/buckling/buckling';
import { resultType, studyAnalysis } from './descriptor';
import { countedEvidence } from './evidence';
import { loadCaseId, modeCount, shapeCount } from './fields';

export type { BucklingResult };

const everyFactor = ({ modes }: BucklingResult): Table => ({
  title: 'Buckling factors',
  columns: [
    { label: 'Mode' },
    digitsColumn('Factor', 6),
    digitsColumn('With finer divisions', 6),
    { label: 'Driven most by' },
    fixedColumn('Share', 1, '%'),
  ],
  rows: modes.map(({ factor, refinedFactor, member, share }, at) => [
    at + 1,
    factor,
    refinedFactor,
    member,
    100 * share,
  ]),
});

export const factorsTable = (result: BucklingResult): Table => withoutEmptyColumns(everyFactor(result));

/** The members in compression, the most loaded first, with their force when `mode` (from 1) buckles. */
export function compressionTable({ units }: Model, { axialForces, factors }: BucklingResult, mode: number): Table {
  const compressed = axialForces.filter(({ force }) => force < 0).sort((a, b) => a.force - b.force);
  const largest = -(compressed[0]?.force ?? 0);
  const factor = factors[mode - 1];
  const unit = units.force;
  return {
    title: 'Compression',
    columns: [
      { label: 'Member' },
      { label: 'Under the load', unit, format: alignedTo(largest), bar: largest },
      { label: `As mode ${mode} buckles`, unit, format: alignedTo(largest * factor) },
    ],
    rows: compressed.map(({ member, force }) => [member, -force, -force * factor]),
  };
}

const settings = z.object({ case: loadCaseId, count: modeCount.default(4) });

export const BUCKLING = studyAnalysis({
  name: 'buckling',
  title: 'Linear buckling',
  needs: 'model',
  settings: settings.extend({
    /** Solves again with finer divisions, where the factors may be too high. */
    checkDivisions: z.boolean().default(true),
    shapeCount,
  }),
  result: resultType<BucklingResult>(),
  forDrawing: ['shapeCount', 'mesh', 'shapes'],
  study: { kind: 'buckling', settings, request: (saved) => saved },
  facts: ({ case: id, factors }) => [
    ['Load case', id],
    ['First factor', factors.length ? significant(factors[0], 6) : 'No positive buckling factor'],
  ],
  tables: (result) => [factorsTable(result)],
  csv: (result) => [everyFactor(result)],
  evidence: (result) => (result.factors.length ? countedEvidence(result, result.factors.length) : { remarks: [] }),
});
