// Frame3DD's own examples against the frequencies in their output files.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importModel } from '../../../core/formats/import-model';
import { SolverSession } from '../../../main/analyses/session';

const FOLDER = '../shared/data/frame3dd';
/** Frame3DD prints its rigid-body modes as rounding noise below this, in Hz. */
const RIGID = 1e-3;

function missedModes(example) {
  const { model } = importModel('a.3dd', readFileSync(`${FOLDER}/ex${example}.3dd`));
  const output = readFileSync(`${FOLDER}/ex${example}.out`, 'utf8');
  const published = [...output.matchAll(/MODE +\d+: +f= *([\d.]+)/g)].map(([, frequency]) => Number(frequency));
  const session = new SolverSession({ cache: false });
  const { modes } = session.run('modes', { model, count: published.length });
  session.close();
  const errors = published.map((frequency, k) =>
    frequency < RIGID ? modes[k].frequency : modes[k].frequency / frequency - 1,
  );
  return errors.flatMap((error, k) => (Math.abs(error) <= 0.01 ? [] : [k + 1]));
}

test.skipIf(!existsSync(FOLDER)).each(['B', 'C', 'E', 'G', 'H', 'J'])('example %s is within 1%%', (example) => {
  expect(missedModes(example)).toEqual([]);
});
