import type { Command } from 'commander';
import type { GroundMotion } from '../../../core/formats/records';
import { brief } from '../../../core/presentation/numbers';
import { csvTable, type Fact, type Table } from '../../../core/presentation/table';
import { recordFacts } from '../../../core/studies/earthquake/motions';
import { print, withOutputFlags, type OutputFlags } from '../output';
import { addRecordOptions, loadRecord, type RecordOptions } from '../record-options';
import { renderFacts } from '../table';

const timeOf = (sample: number, dt: number): number => Number((sample * dt).toPrecision(12));

function factsOf(motion: GroundMotion): Fact[] {
  const { channel, channels, unit, scale } = motion;
  const listed =
    channels.length > 1 ? `, of ${channels.map((name, k) => `${k + 1}: ${name}`).join(', ')}` : `: ${channels[0]}`;
  const facts: Fact[] = [...recordFacts(motion), ['Unit of the file', unit], ['Channel', `${channel}${listed}`]];
  return scale === 1 ? facts : [...facts, ['Scale', `× ${brief(scale, 6)}`]];
}

const samplesCsv = ({ acceleration, dt }: GroundMotion): Table =>
  csvTable(
    'Record',
    ['Time (s)', 'Acceleration (m/s2)'],
    Array.from(acceleration, (value, i) => [timeOf(i, dt), value]),
  );

export function register(program: Command): void {
  const command = program
    .command('record')
    .description('read a ground motion, and show its points, time step and peak')
    .argument(
      '<file>',
      'PEER AT2, K-NET, KiK-net, JMA, ESM, CSMIP, COSMOS, SMC, GeoNet, CWB, AFAD, ASA, or plain text or CSV',
    );
  withOutputFlags(addRecordOptions(command)).action((path: string, flags: OutputFlags & RecordOptions) => {
    const motion = loadRecord(path, flags);
    const { acceleration, ...facts } = motion;
    const result = { points: acceleration.length, duration: timeOf(acceleration.length - 1, motion.dt), ...facts };
    print(result, flags, { text: () => [renderFacts(factsOf(motion))], csv: () => [samplesCsv(motion)] });
  });
}
