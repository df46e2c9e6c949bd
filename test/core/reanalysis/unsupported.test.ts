import { expect, test } from 'vitest';
import { depthOf } from '../../../core/parameters/parameters';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { run } from '../design/fresh';

test('a frame without supports is warned of wherever the slider stands, and once in a sweep', () => {
  const study = { model: { ...building(3, 2), supports: [] }, parameters: [depthOf('c1-1')], count: 6 };
  const { steps, warnings } = run('sweep', { ...study, alphas: [0, 0.5], method: 'rational' });
  for (const step of steps)
    expect(step.warnings.map(worded)).toEqual([expect.stringContaining('unsupported: 3 modes')]);
  expect(warnings).toHaveLength(1);
});
