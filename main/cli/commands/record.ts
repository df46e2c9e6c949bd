import type { Command } from 'commander';
import { ACCELERATION_UNITS, type GroundMotion } from '../../../core/formats/records';
import { print, withOutputFlags, type OutputFlags, type Presentation } from '../output';
import { addRecordOptions, loadRecord, type RecordOptions } from '../record-options';
import { significant } from '../table';

const timeOf = (sample: number, dt: number): number => Number((sample * dt).toPrecision(12));

function present(motion: GroundMotion): Presentation {
  const { acceleration, dt, channel, channels, peak } = motion;
  const peaks = (['m/s2', 'g', 'gal'] as const).map(
    (unit) => `${significant(peak / ACCELERATION_UNITS[unit])} ${unit}`,
  );
  const others = channels.length > 1 ? `, of ${channels.map((name, k) => `${k + 1}: ${name}`).join(', ')}` : '';
  const facts = {
    Title: motion.title,
    Format: `${motion.format}, in ${motion.unit}`,
    Channel: `${channel}${others || `: ${channels[0]}`}`,
    Points: `${acceleration.length} at ${timeOf(1, dt)} s, over ${timeOf(acceleration.length - 1, dt)} s`,
    Scale: motion.scale === 1 ? '' : `× ${significant(motion.scale)}`,
    Peak: `${peaks.join(' = ')}, at ${motion.peakTime} s`,
  };
  const lines = Object.entries(facts).filter(([, fact]) => fact);
  return {
    report: [lines.map(([name, fact]) => name.padEnd(9) + fact.replace(/\p{Cc}/gu, ' ')).join('\n')],
    csv: [
      {
        columns: ['Time (s)', 'Acceleration (m/s2)'],
        rows: Array.from(acceleration, (value, i) => [timeOf(i, dt), value]),
      },
    ],
  };
}

export function register(program: Command): void {
  const command = program
    .command('record')
    .description('read a ground motion, and show its points, time step and peak')
    .argument('<file>', 'PEER AT2, K-NET, KiK-net, JMA CSV, ESM, CSMIP V2, or plain text or CSV');
  withOutputFlags(addRecordOptions(command)).action((path: string, flags: OutputFlags & RecordOptions) => {
    const motion = loadRecord(path, flags);
    const { acceleration, ...facts } = motion;
    const result = { points: acceleration.length, duration: timeOf(acceleration.length - 1, motion.dt), ...facts };
    print(result, flags, () => present(motion));
  });
}
