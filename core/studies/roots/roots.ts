// Every root of an equation in z inside a circle.
import * as z from 'zod';
import { bound, counted, duration } from '../../presentation/numbers';
import { digitsColumn, type Column, type Fact, type Table } from '../../presentation/table';
import type { RootsResult as Roots } from '../../roots/roots';
import { resultType, studyAnalysis } from '../descriptor';
import { EQUATION_KINDS, EQUATION_PRESETS, ROOT_METHODS, type EquationPreset } from './equations';

export type RootsResult = Roots & { readonly seconds: number };

export const ITERATION_NAMES = { auto: 'Automatic', paper: 'As published' } as const;

/** While the equation is still the preset's. */
export const presetOf = ({ preset, equation }: { preset?: string; equation: string }): EquationPreset | undefined =>
  EQUATION_PRESETS.find((entry) => entry.id === preset && entry.equation === equation);

/** With a preset of a beam, also what each positive real root means. */
export function rootsTable({ roots }: RootsResult, preset?: EquationPreset): Table {
  const quantity = preset && EQUATION_KINDS[preset.kind].quantity;
  const columns: Column[] = [
    { label: 'Root' },
    digitsColumn('Real', 12),
    digitsColumn('Imaginary', 12),
    { label: 'Multiplicity' },
    { label: 'Error bound', format: (value) => bound(value, 1) },
  ];
  return {
    title: 'Roots',
    columns: quantity ? [...columns, digitsColumn(`z² = ${quantity}`, 8)] : columns,
    rows: roots.map(({ re, im, multiplicity, errorBound }, at) => {
      const row = [at + 1, re, im, multiplicity, errorBound];
      return quantity ? [...row, im === 0 && re > 0 ? re * re : null] : row;
    }),
  };
}

function contourCount({ count, contour, cancelled }: RootsResult): string {
  const outside = contour.count - cancelled - count;
  const less = [cancelled && `${cancelled} only cancelling poles`, outside && `${outside} just outside the circle`];
  const remark = less.some(Boolean) ? ` (${less.filter(Boolean).join(', ')})` : '';
  return `the argument principle counts ${counted(contour.count, 'zero')} on ${contour.points} points${contour.count ? ', and all were found' : ''}${remark}`;
}

function iterationWork({ iterations, pullBacks, bits, seconds }: RootsResult): string {
  const precision = bits > 53 ? `up to ${bits} bits` : 'double precision';
  return `${counted(iterations, 'iteration')}, ${counted(pullBacks, 'pull-back')}, ${precision}, ${duration(seconds)}`;
}

/** A number, or a constant as it is typed: "4*pi", "2+3i". */
const constant = z.union([z.number(), z.string()]);
const common = z.object({
  equation: z.string(),
  method: z.enum(ROOT_METHODS).default('auto'),
  /** The preset last chosen, which says what the roots mean. Two can share an equation. */
  preset: z.string().default(''),
});
const saved = common.extend({ radius: z.string(), center: z.string() });

export type RootsSettings = z.output<typeof saved>;

export const ROOTS_IN_CIRCLE = studyAnalysis({
  name: 'roots',
  title: 'Roots of an equation',
  needs: 'nothing',
  settings: common.extend({
    radius: constant,
    center: constant.default(0),
    /** Also returns where each estimate went. */
    paths: z.boolean().default(false),
  }),
  result: resultType<RootsResult>(),
  study: {
    kind: 'roots',
    settings: saved,
    request: (settings) => (settings.equation.trim() ? { ...settings, paths: true } : undefined),
  },
  facts(result, asked) {
    const { equation, radius, center } = asked;
    const preset = presetOf(asked);
    const facts: Fact[] = [
      ['Equation', equation.includes('=') ? equation : `${equation} = 0`],
      ['Circle', `radius ${radius} about ${center}`],
      ['Found', `${counted(result.count, 'root')} with multiplicity`],
      ['Iteration', ITERATION_NAMES[result.method]],
    ];
    const meaning = preset && EQUATION_KINDS[preset.kind].meaning;
    return meaning ? [...facts, [preset.title, meaning]] : facts;
  },
  tables: (result, asked) => [rootsTable(result, presetOf(asked))],
  csv: (result) => [rootsTable(result)],
  evidence: (result) => ({
    verdict: { good: true, text: `${counted(result.count, 'root')}, ${result.roots.length} distinct` },
    remarks: [contourCount(result), iterationWork(result)],
  }),
});
