// The design studies on the 5,880-DOF tower with its modes cached, in units of one solve by Spectra with CHOLMOD.
import { mkdtempSync, rmSync } from 'node:fs';
import { depthOf } from '../../core/parameters/parameters';
import type { AnalysisInput } from '../../main/analyses/contract';
import { SolverSession } from '../../main/analyses/session';
import { building } from '../models/buildings';
import { duration, median, printTable } from './harness/measure';
import { spectra, WORK, writePencil } from './harness/peers';
import { MODES } from './harness/sweeps';

const model = building(20, 6, 6);
const peer = spectra(writePencil('tower-20', model), MODES, 7).seconds;

/** Each run starts from the model and a cache that holds its modes alone: no matrix, factor or basis is kept. */
function row<Name extends 'map' | 'sensitivity' | 'target' | 'avoid' | 'removal'>(
  study: string,
  name: Name,
  input: AnalysisInput<Name>,
  target?: number,
) {
  const seconds = median(
    [0, 1, 2].map(() => {
      const folder = (process.env.MODESHIFT_CACHE_DIR = mkdtempSync(`${WORK}/design-`));
      const session = new SolverSession({ cache: true });
      session.run('modes', { model, count: 10 });
      session.close();
      const { seconds, accountedFor } = session.run(name, input);
      session.close();
      rmSync(folder, { recursive: true });
      if (!accountedFor) throw new Error(`${study}: a mode is not accounted for.`);
      return seconds;
    }),
  );
  const verdict = target === undefined ? '' : `within ${target}: ${seconds <= target * peer ? 'met' : 'MISSED'}`;
  return [study, duration(seconds), (seconds / peer).toPrecision(3), verdict];
}

const alphas = Array.from({ length: 41 }, (_, i) => (i - 20) / 20);
const parameters = [depthOf('c5-3-3'), depthOf('c9-2-4')];
const map = { model, parameters, x: { parameter: 0, alphas }, y: { parameter: 1, alphas }, count: 10 };
const groundFloor = model.members.map(({ id }) => id).filter((id) => id.startsWith('c1-'));
printTable(
  `Design studies on 5,880 DOFs; one Spectra solve takes ${duration(peer)}`,
  ['Study', 'Time', 'Solves', 'Target'],
  [
    row(`sensitivities of all ${model.members.length} members`, 'sensitivity', { model, mode: 1 }, 1),
    row('41×41 map of 10 modes, two columns', 'map', map, 20),
    row('the same, followed by shape', 'map', { ...map, follow: true }),
    row(
      `removal of ${groundFloor.length} ground-floor columns, 10 modes`,
      'removal',
      { model, members: groundFloor, count: 10 },
      15,
    ),
  ],
);
