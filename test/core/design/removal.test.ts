import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthOf } from '../../../core/parameters/parameters';
import { worded } from '../../../core/presentation/message';
import { building } from '../../models/buildings';
import { dice, randomFrame, seeds } from '../../models/random-frames';
import { freshModes, relative, run, swayingColumn } from './fresh';

const ids = (model) => model.members.map(({ id }) => id);

test('one DOF: the change in period has its closed form', () => {
  const [removal] = run('removal', { model: swayingColumn, members: ['column'], count: 1 }).removals;
  expect(removal).toMatchObject({ outcome: 'stable', change: expect.closeTo(Math.sqrt(8.5 / 16) - 1, 9) });
});

test('mechanisms come first and say where they move; the rest fall by their change', () => {
  const portal = building(2, 1);
  const model = { ...portal, supports: portal.supports.map(({ node }) => ({ node, fix: ['ux', 'uz'] })) };
  const { removals, warnings } = run('removal', { model, members: ids(model), count: 4 });
  expect(
    removals
      .slice(0, 2)
      .map(({ member }) => member)
      .sort(),
  ).toEqual(['c1-0', 'c1-1']);
  expect(removals.map(({ outcome }) => outcome)).toEqual([...Array(2).fill('mechanism'), ...Array(4).fill('stable')]);
  expect(warnings.map(worded)[0]).toMatch(/Without "c1-.": The structure is unstable.*moves freely at node/);
  const sizes = removals.slice(2).map(({ change }) => Math.abs(change));
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
});

test('on random frames each removal agrees with a fresh solve of the model without that member', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const model = randomFrame(seed);
      const { pick } = dice(seed + 1);
      const zeros = (modes) => modes.filter(({ period }) => !period).length;
      const intact = freshModes(model, [], [], 10);
      fc.pre(zeros(intact) < intact.length && model.members.length > 2);
      const members = [0, 1, 2].map(() => pick(ids(model)));
      for (const removal of run('removal', { model, members, mode: zeros(intact) + 1, count: 10 }).removals) {
        const fresh = freshModes(model, [depthOf(removal.member)], [-1], 10);
        const isMassless = /No mass moves there/.test(removal.warnings.map(worded).join());
        expect(removal.outcome).toBe(zeros(fresh) > zeros(intact) || isMassless ? 'mechanism' : 'stable');
        if (model.materials[0].density && model.massMatrix === 'consistent') expect(isMassless).toBe(false);
        expect(removal.eigenvalues).toHaveLength(fresh.length);
        fresh.forEach(({ eigenvalue }, j) => expect(relative(removal.eigenvalues[j], eigenvalue)).toBeLessThan(1e-8));
      }
    }),
    { seed: 6, numRuns: 25 },
  );
});

test.each([{ releases: { from: ['ry'], to: ['ry'] } }, { type: 'truss' }])(
  'a mechanism that moves no mass is flagged too: %j',
  (pinned) => {
    const assembly = building(1, 2);
    const head = assembly.members.find(({ id }) => id === 'c1-1').to;
    const model = {
      ...assembly,
      materials: [{ ...assembly.materials[0], density: 0 }],
      members: assembly.members.map((member) => (member.id.startsWith('c') ? member : { ...member, ...pinned })),
      masses: [{ node: head, ux: 1000 }],
    };
    const { removals } = run('removal', { model, members: ids(model), count: 1 });
    expect(removals.filter(({ outcome }) => outcome === 'mechanism').map(({ member }) => member)).toEqual([
      'c1-0',
      'c1-1',
      'c1-2',
    ]);
    expect(removals[1].warnings.map(worded)).toEqual([expect.stringMatching(/moves freely at .*No mass moves there/)]);
  },
);

test('an unknown member is refused by name', () => {
  expect(() => run('removal', { model: swayingColumn, members: ['colunm'], count: 1 })).toThrow(
    /no member.*"colunm".*column/,
  );
});
