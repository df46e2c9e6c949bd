import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

function modeshift(line) {
  const [command, ...flags] = line.split(' ');
  const args = ['main/cli/launcher.cjs', command, 'examples/kashiwagi-10.json', ...flags, '--no-cache'];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}
const json = (line) => JSON.parse(modeshift(`${line} --json`).stdout);

test('target gives the α of an independent solution, or null and the reachable periods', () => {
  const { alpha, solutions } = json('target --vary c1-2,c1-3 --mode 1 --period 0.852188895230173 --alpha=-0.5:1');
  expect(alpha).toBeCloseTo(0.37, 7);
  expect(solutions).toEqual([alpha]);
  expect(json('target --vary c1-2 --mode 1 --period 5')).toMatchObject({
    alpha: null,
    solutions: [],
    range: [-0.9, 3],
    warnings: [expect.stringMatching(/reachable periods run from 0.809/)],
  });
});

test('--and holds a parameter or moves it along, and the map agrees with the sweep', () => {
  const eigenvalues = (flags) => json(`sweep --count 2 ${flags}`).steps[0].eigenvalues;
  const near = (values) => values.map((value) => expect.closeTo(value, 5));
  expect(eigenvalues('--vary c1-2 --alpha 0.5 --and --vary c1-3')).toEqual(
    near(eigenvalues('--vary c1-2,c1-3 --alpha 0.5')),
  );
  const map = json('map --count 2 --vary c1-2 --property E --alpha 0,0.5 --and --vary c2-1 --alpha=-0.3');
  expect(map.eigenvalues[0][1]).toEqual(
    near(eigenvalues('--vary c2-1 --alpha=-0.3 --and --vary c1-2 --property E --alpha 0.5')),
  );
});

test.each([
  ['sweep --vary c1-2 --alpha 1 --follow --csv', /errorBound,rank,MAC\r\n1,1,/],
  ['sensitivity --top 3', /all 90 members[^]*dT\/dW[^]*\(s\/N\)/],
  ['avoid --vary c1-2,c1-3 --rpm 280', /3.733 to 5.600 Hz[^]*0.737619 +none: clear/],
  ['removal --members c1-0,c1-2 --csv', /^Rank,Without,Outcome.*\r\n1,c1-0,stable,0.990/],
])('%s', (line, output) => expect(modeshift(line).stdout).toMatch(output));

test.each([
  ['target --vary c1-2 --period 1 --alpha=2:1', /--alpha=2:1 will not do.*lower first/],
  ['map --vary c1-2', /needs two parameters/],
  ['sweep --and --vary c1-2', /each needs its own --vary/],
  ['sweep --vary c1-2 --and --vary c1-3 --alpha=0:1:0.5', /held, so give it one number/],
  ['avoid --vary c1-2', /--frequency HZ/],
])('%s is refused', (line, message) => {
  expect(modeshift(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
