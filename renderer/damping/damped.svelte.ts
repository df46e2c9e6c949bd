import * as z from 'zod';
import { LIMITS } from '../../core/model/limits';
import { doc } from '../document/document.svelte';
import { analyse } from '../host';
import { offerSection, Run } from '../results';
import { dampedFacts, dampedTable, dampingInWords, overdampedTable, rootsPlot } from './damped-views';

export const dampedSchema = z.object({ count: z.int().min(1).max(LIMITS.dampedModes) });

/** Shapes of a large frame are the bulk of the result. */
const MOST_SHAPES = 60;

export const choices = $state({
  count: 10,
  /** From 0. */
  mode: 0,
  table: 'modes' as 'modes' | 'overdamped',
  plot: 'roots' as 'roots' | 'phases',
});

export const damped = new Run(
  () => ({ model: doc.model, count: choices.count, shapeCount: MOST_SHAPES }),
  (input, options) => analyse('damped', input, options),
);

offerSection('damped', () => {
  const result = damped.current;
  if (!result) return undefined;
  const tables = [dampedTable(result), overdampedTable(result)].filter(({ rows }) => rows.length);
  const facts: [string, string][] = [['Damping', dampingInWords(doc.model)], ...dampedFacts(result)];
  return {
    title: 'Damped modes',
    blocks: [
      { facts },
      ...tables.map((table) => ({ table })),
      { plot: rootsPlot(result) },
      { warnings: result.warnings },
    ],
  };
});
