import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankModel } from '../../../core/editing/blank';
import { drawMember, drawNode } from '../../../core/editing/edits/draw';
import { changeKind } from '../../../core/editing/edits/kind';
import { assignCopy, assignProperty, setRelease } from '../../../core/editing/edits/properties';
import { modelCautions } from '../../../core/model/cautions';
import { DOFS } from '../../../core/model/dofs';
import { distance, position } from '../../../core/model/geometry';
import { modelProblems } from '../../../core/model/parse';
import { without } from '../../../core/presentation/message';
import { SolverSession } from '../../../main/analyses/session';
import { frame, ids, SEEDED } from '../model/sample-models';

test('a brace drawn to the middle of a beam splits it, and its load', () => {
  const model = drawMember(frame(), [0, 0, 0], [3, 0, 4]);
  expect(model.members.filter(({ from, to }) => [from, to].includes('n1'))).toHaveLength(3);
  expect(model.loadCases[0].uniform.map(({ member }) => member)).toEqual(expect.arrayContaining(['b1-0.1', 'b1-0.2']));
});

test('drawing what is there changes nothing', () => {
  const model = frame();
  expect(drawNode(model, [6, 0, 4])).toEqual({ model, id: 'n1-1' });
  expect(drawMember(model, [0, 0, 7], [0, 0, 0])).toBe(model);
  expect(drawMember(model, [1, 0, 1], [1, 0, 1])).toBe(model);
});

test('lines drawn along a grid in any order cover each stretch once', () => {
  const line = fc.tuple(fc.boolean(), fc.nat(3), fc.nat(4), fc.nat(4)).filter(([, , start, end]) => start !== end);
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 10 }), (lines) => {
      const covered = new Set();
      let model = blankModel();
      for (const [upright, across, start, end] of lines) {
        const point = (along) => (upright ? [across * 7.2, 0, along * 3.6] : [along * 7.2, 0, across * 3.6]);
        model = drawMember(model, point(start), point(end));
        for (let at = Math.min(start, end); at < Math.max(start, end); at++) covered.add(`${upright} ${across} ${at}`);
      }
      const place = (id) => position(model.nodes.find((node) => node.id === id));
      const length = model.members.reduce((sum, { from, to }) => sum + distance(place(from), place(to)), 0);
      expect(length).toBeCloseTo([...covered].reduce((sum, key) => sum + (key.startsWith('true') ? 3.6 : 7.2), 0));
      expect(modelProblems(model)).toEqual([]);
      // Nothing is supported, and the lines need not touch.
      const reasons = modelCautions(model).map(({ reason }) => reason);
      expect(without('model.notGrounded', without('model.floatingPart', reasons))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('a preset is added once, and a copy leaves the other members their section', () => {
  const some = new Set(['c1-0', 'c1-1']);
  const preset = assignProperty(assignProperty(frame(), some, 'section', 'HEB300'), some, 'section', 'HEB300');
  const model = assignCopy(preset, new Set(['c1-0']), 'section', 'HEB300');
  expect(ids(model.sections)).toEqual(['column', 'beam', 'HEB300', 'HEB300.2']);
  expect(model.sections[3]).toMatchObject({ h: 0.3, tf: 0.019 });
  expect(model.members.filter(({ id }) => some.has(id)).map(({ section }) => section)).toEqual(['HEB300.2', 'HEB300']);
});

test('a release that is set and cleared leaves no trace', () => {
  const beams = new Set(['b1-0']);
  const released = setRelease(frame(), beams, 'to', 'ry', true);
  expect(released.members.find(({ id }) => beams.has(id)).releases).toEqual({ to: ['ry'] });
  expect(setRelease(released, beams, 'to', 'ry', false)).toStrictEqual(frame());
});

test.each(['fixed', 'pinned'])('a %s base stays so in a space frame', (base) => {
  expect(changeKind(frame({ base }), 'space').supports[0].fix).toEqual(frame({ base, baysY: [5] }).supports[0].fix);
});

test('a member is cautioned exactly when its releases add a rigid-body mode', () => {
  const session = new SolverSession({ cache: false });
  const dofs = fc.subarray([...DOFS], { maxLength: 3 });
  const whole = frame({ baysY: [5] });
  fc.assert(
    fc.property(fc.record({ from: dofs, to: dofs }), (releases) => {
      const model = { ...whole, members: whole.members.map((m) => (m.id === 'bx1-0-0' ? { ...m, releases } : m)) };
      const { modes } = session.run('modes', { model, count: 1 });
      expect(modelCautions(model).length > 0).toBe(modes[0].period === null);
    }),
    { ...SEEDED, numRuns: 80 },
  );
  session.close();
});
