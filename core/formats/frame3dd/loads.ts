// One static load case of a Frame3DD file.
import { LOAD_COMPONENTS } from '../../model/dofs';
import { combine, type Vector3 } from '../../model/geometry';
import { tidy } from '../../model/lists';
import type { LoadCase, NodalLoad, UniformLoad } from '../../model/schema';
import type { Message } from '../../presentation/message';
import type { Orientation } from './axes';
import type { NumberStream } from './numbers';

export interface Element extends Orientation {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly length: number;
  readonly massPerLength: number;
}

export interface LoadContext {
  readonly readNode: () => string;
  readonly readElement: () => Element;
  readonly elements: readonly Element[];
  /** Standard gravity in the file's length unit. */
  readonly g: number;
}

/** Three-point Gauss rule on [0, 1]: exact for a linear load times a cubic shape function. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

function nodalLoad(node: string, values: readonly number[]): NodalLoad {
  return {
    node,
    ...Object.fromEntries(LOAD_COMPONENTS.flatMap((name, d) => (values[d] ? [[name, tidy(values[d])]] : []))),
  };
}

/** The end forces and moments that do the same work as local forces at distances along the element. */
function endLoads(
  { from, to, length, axes: [x, y, z] }: Element,
  forces: readonly { at: number; force: readonly number[] }[],
): NodalLoad[] {
  return [from, to].map((node, end) => {
    let [force, moment]: Vector3[] = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    for (const {
      at,
      force: [px, py, pz],
    } of forces) {
      const s = end ? 1 - at / length : at / length;
      const shear = 1 - 3 * s * s + 2 * s ** 3;
      const bending = (end ? -1 : 1) * length * s * (1 - s) ** 2;
      force = combine(1, combine(1, force, (1 - s) * px, x), shear, combine(py, y, pz, z));
      moment = combine(1, moment, bending, combine(py, z, -pz, y));
    }
    return nodalLoad(node, [...force, ...moment]);
  });
}

export function readLoadCase(
  stream: NumberStream,
  id: string,
  context: LoadContext,
): { loads: LoadCase; warnings: Message[] } {
  const { readNode, readElement, elements, g } = context;
  const [gx, gy, gz] = stream.numbers(3, { value: 'gravity', of: id });
  const nodal = stream.keyedRows(
    'nodalLoads',
    () => nodalLoad(readNode(), stream.numbers(6, 'nodalLoad')),
    ({ node }) => node,
  );
  const uniform = stream.rows('uniformLoads', (): UniformLoad => {
    const { id: member, flip } = readElement();
    const [wx, wy, wz] = stream.numbers(3, 'uniformLoad');
    return { member, axes: 'local', wx, wy: tidy(flip * wy), wz: tidy(flip * wz) };
  });
  const trapezoidal = stream.rows('trapezoidalLoads', () => {
    const element = readElement();
    const forces = [0, 1, 2].flatMap((axis) => {
      const [x1, x2, w1, w2] = stream.numbers(4, 'trapezoidalLoad');
      return GAUSS.map(([t, weight]) => ({
        at: x1 + t * (x2 - x1),
        force: [0, 1, 2].map((other) => (other === axis ? weight * (x2 - x1) * (w1 + t * (w2 - w1)) : 0)),
      }));
    });
    return endLoads(element, forces);
  });
  const concentrated = stream.rows('pointLoads', () => {
    const element = readElement();
    const force = stream.numbers(3, 'pointLoad');
    return endLoads(element, [{ force, at: stream.number('pointLoadPlace') }]);
  });
  const thermal = stream.rows('temperatureLoads', () => [readElement(), stream.numbers(7, 'temperatureLoad')]);
  const settlements = stream.rows('displacements', () => [readNode(), stream.numbers(6, 'displacement')]);

  const sideways =
    gx || gy
      ? elements.map(({ id: member, massPerLength }) => ({
          member,
          wx: tidy(massPerLength * gx),
          wy: tidy(massPerLength * gy),
        }))
      : [];
  const moved = trapezoidal.length + concentrated.length;
  const warnings: Message[] = [];
  if (moved) warnings.push({ code: 'frame3dd.loadsMoved', id, count: moved });
  if (thermal.length) warnings.push({ code: 'frame3dd.temperatureLoads', id, count: thermal.length });
  if (settlements.length) warnings.push({ code: 'frame3dd.prescribedDisplacements', id, count: settlements.length });
  return {
    loads: {
      id,
      ...(gz ? { selfWeight: tidy(-gz / g) } : {}),
      nodal: [...nodal, ...trapezoidal.flat(), ...concentrated.flat()],
      uniform: [...uniform, ...sideways],
    },
    warnings,
  };
}
