import { expect, test } from 'vitest';
import { analysed, FIXED, modesOf, oneMember } from '../../models/solving';

function posts(count, isHeld) {
  const each = Array.from({ length: count }, (_, i) => i);
  return oneMember({
    nodes: each.flatMap((i) => [
      { id: `a${i}`, x: 5 * i },
      { id: `b${i}`, x: 5 * i, z: 4 },
    ]),
    supports: isHeld ? each.map((i) => ({ node: `a${i}`, fix: FIXED })) : [],
    members: each.map((i) => ({ id: `m${i}`, from: `a${i}`, to: `b${i}`, section: 'bar', material: 'steel' })),
    loadCases: [{ id: 'P', nodal: each.map((i) => ({ node: `b${i}`, fz: -1 })) }],
  });
}
const withCode = ({ warnings }, wanted) => warnings.filter(({ code }) => code === wanted);

test.each([1, 5, 60])('the zero modes of %i free bars are counted whatever is asked for', (bars) => {
  for (const count of [1, 4])
    expect(withCode(modesOf(posts(bars, false), count), 'structure.unstable')).toMatchObject([{ zeros: 3 * bars }]);
});

test.each(['auto', 'fresh', 'full'])('and in each step of a sweep by %s', (method) => {
  const parameters = [{ property: 'depth', vary: ['m0'] }];
  const { steps } = analysed('sweep', { model: posts(2, false), parameters, alphas: [0.5, -1], count: 1, method });
  expect(steps.map((step) => withCode(step, 'structure.unstable')[0].zeros)).toEqual([6, 3]);
});

test('a list that cuts a repeated mode says so', () => {
  const cut = [{ code: 'structure.cutsRepeated', last: 2, through: 3 }];
  expect(withCode(modesOf(posts(3, true), 2), 'structure.cutsRepeated')).toEqual(cut);
  expect(withCode(modesOf(posts(3, true), 3), 'structure.cutsRepeated')).toEqual([]);
  expect(
    withCode(analysed('buckling', { model: posts(3, true), case: 'P', count: 2 }), 'structure.cutsRepeated'),
  ).toEqual(cut);
});
