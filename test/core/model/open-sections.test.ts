import { expect, test } from 'vitest';
import { platesOf } from '../../../core/model/plates';
import { sectionProperties, withDepthChange, withWidthChange } from '../../../core/model/sections';
import { expectRelative } from '../../models/solving';

const SHAPES = ['channel', 'tee', 'angle', 'doubleAngle', 'doubleChannel'];
const sized = (shape, b, h, tw, tf, more = {}) => ({ id: 's', shape, b, h, tw, tf, ...more });

/** Prandtl's stress function on square cells of size 1/n, by over-relaxation. The sizes must be whole numbers. */
function torsionOnGrid(section, n) {
  const plates = platesOf(section);
  const width = n * section.b + 2;
  const height = n * section.h + 2;
  const isIn = Uint8Array.from({ length: width * height }, (_, at) => {
    const y = ((at % width) - 0.5) / n - section.b / 2;
    const z = (Math.floor(at / width) - 0.5) / n - section.h / 2;
    return +plates.some(({ left, right, bottom, top }) => y >= left && y <= right && z >= bottom && z <= top);
  });
  const stress = new Float64Array(isIn.length);
  for (let sweep = 0; sweep < 300; sweep++)
    isIn.forEach((own, at) => {
      if (!own) return;
      const walls = 4 - isIn[at - 1] - isIn[at + 1] - isIn[at - width] - isIn[at + width];
      const around = stress[at - 1] + stress[at + 1] + stress[at - width] + stress[at + width];
      stress[at] += 1.8 * ((around + 2 / n ** 2) / (4 + walls) - stress[at]);
    });
  return (2 * stress.reduce((a, b) => a + b)) / n ** 2;
}

test.each(['channel', 'tee', 'angle'])('J of a %s is within 6 per cent of the numerical solution', (shape) => {
  for (const sizes of [
    [9, 12, 1, 1],
    [11, 12, 3, 2],
    [7, 10, 1, 3],
    [6, 8, 4, 2],
    [8, 6, 2, 2],
  ]) {
    const section = sized(shape, ...sizes);
    expectRelative(sectionProperties(section).J, (4 * torsionOnGrid(section, 6) - torsionOnGrid(section, 3)) / 3, 0.06);
  }
});

test('areas and second moments are those of hand calculation', () => {
  const angle = sectionProperties(sized('angle', 100, 100, 10, 10));
  expectRelative([angle.A, angle.Iy, angle.Iz], [1900, 1800043.86, 1800043.86], 1e-8);
  const pair = sectionProperties(sized('doubleAngle', 100, 100, 10, 10, { gap: 12 }));
  expectRelative(
    [pair.Iy, pair.Iz, pair.J],
    [2 * angle.Iy, 2 * (angle.Iz + 1900 * (54500 / 1900 + 6) ** 2), 2 * angle.J],
    1e-12,
  );
  const I = sectionProperties(sized('I', 80, 200, 7, 11));
  const channel = sectionProperties(sized('channel', 80, 200, 7, 11));
  expectRelative([channel.A, channel.Iy], [I.A, I.Iy], 1e-12);
  expectRelative(Object.values(sectionProperties(sized('I', 80, 200, 7, 11, { b2: 80 }))), Object.values(I), 1e-12);
});

test('tabulated properties stand, and a slider scales them as it does the computed ones', () => {
  const section = { id: 's', shape: 'rectangle', b: 1, h: 2, properties: { Iy: 5, Az: 0 } };
  expect(sectionProperties(section)).toMatchObject({ A: 2, Iy: 5, Az: 0 });
  expect(sectionProperties(withDepthChange(section, 1))).toMatchObject({ A: 4, Iy: 40, Az: 0 });
});

test.each([...SHAPES, 'I'])('a %s has no jump as a slider closes its plates', (shape) => {
  const section = sized(shape, 100, 200, 10, 20, shape === 'I' ? { b2: 150, tf2: 30 } : {});
  for (const change of [withDepthChange, withWidthChange]) {
    for (const meeting of [0.1, 0.2, 0.25]) {
      const [before, after] = [1e-9, -1e-9].map((step) => Object.values(sectionProperties(change(section, meeting - 1 + step))));
      expectRelative(after, before, 1e-6);
    }
  }
});
