// The cubic element against the exact equations of a beam: its error is positive, and falls as h⁴.
import { expect, it } from 'vitest';
import { withScratch } from '../../../core/kernels/memory';
import { parseModel } from '../../../core/model/parse';
import { Assembly } from '../../../core/structure/assembly';
import { solveBuckling } from '../../../core/structure/buckling/buckling';
import { solveModes } from '../../../core/structure/modes';
import { EQUATION_PRESETS } from '../../../core/studies/roots/equations';
import { solve } from './solve';

const ENDS = { fixed: ['uz', 'ry'], pinned: ['uz'], guided: ['ry'], free: [] };
const MODES = 2;

/** With L, EI and m all 1, and so stiff along its axis that the lowest modes bend. */
const beam = (left, right, divisions) =>
  parseModel({
    kind: 'plane',
    units: { length: 'm', force: 'N' },
    materials: [{ id: 'm', E: 1 }],
    sections: [{ id: 's', shape: 'general', A: 1e5, Iy: 1 }],
    nodes: [{ id: 'a' }, { id: 'b', x: 1 }],
    supports: [
      { node: 'a', fix: ['ux', ...ENDS[left]] },
      { node: 'b', fix: ENDS[right] },
    ].filter(({ fix }) => fix.length),
    members: [{ id: 'beam', from: 'a', to: 'b', section: 's', material: 'm', addedMass: 1, divisions }],
    loadCases: [{ id: 'P', nodal: [{ node: 'b', fx: -1 }] }],
  });

/** What z² should be. */
const COMPUTED = {
  frequency: (model) =>
    withScratch((arena) =>
      Array.from(solveModes(arena, Assembly.of(arena, model), MODES + 2).eigenvalues, Math.sqrt).filter(Boolean),
    ),
  buckling: (model) => solveBuckling(model, { case: 'P', count: MODES, shapeCount: 0, checkDivisions: false }).factors,
};

it.each(EQUATION_PRESETS.filter(({ kind }) => kind !== 'paper'))(
  '$title converges as h⁴',
  ({ id, kind, equation, radius }) => {
    const [, left, right] = id.split('-');
    const exact = solve(equation, radius).roots.flatMap(({ re, im }) => (im === 0 && re > 0 ? re * re : []));
    const [coarse, fine] = [16, 32].map((divisions) => COMPUTED[kind](beam(left, right, divisions)));
    for (let mode = 0; mode < MODES; mode++) {
      const errors = [coarse, fine].map((values) => values[mode] / exact[mode] - 1);
      expect(errors[1]).toBeGreaterThan(0);
      expect(errors[1]).toBeLessThan(1e-5);
      expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(4, 1);
    }
  },
);
