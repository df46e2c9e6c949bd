// A result over the mesh's faces, as bands of colour between round values.
import { cross, difference, norm, type Vector3 } from '../../core/model/geometry';
import type { Faces } from '../../core/results/results';
import { blended, rgbOf, type Rgb } from './colour-scale';
import { vectorAt } from './displacement';
import type { Contours } from './picture';

export type ContourValues = Omit<Contours, 'label' | 'unit'>;

export const MOST_BANDS = 14;
/** From zero outwards. */
const COOL = ['#eaf0f4', '#a5dde0', '#4aaedb', '#2f68cc', '#352a8c'].map(rgbOf);
const WARM = ['#f8f4e2', '#f8d96c', '#f39c3a', '#dc462f', '#8f1535'].map(rgbOf);
/** The share of the surface that may lie beyond each end of a force's scale: at a re-entrant corner it has no limit. */
const BEYOND = 0.01;

function levelsBetween(low: number, high: number): number[] {
  const least = Math.min(low, 0);
  const most = Math.max(high, 0);
  if (!(most > least)) return [0, 0];
  const rough = (most - least) / (MOST_BANDS - 2);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 2.5, 5, 10].find((round) => round * decade >= rough * (1 - 1e-6))!;
  const first = Math.floor(least / step + 1e-4);
  const last = Math.ceil(most / step - 1e-4);
  return Array.from({ length: last - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(6)));
}

function rangesOf(faces: Faces, shown: readonly number[], valuesOn: (face: number) => number[]): Contours['ranges'] {
  const ranges = new Map<number, [number, number]>();
  for (const face of shown) {
    const values = [...valuesOn(face), ...(ranges.get(faces.area[face]) ?? [])];
    ranges.set(faces.area[face], [Math.min(...values), Math.max(...values)]);
  }
  return ranges;
}

export function extremesOf({ ranges }: Pick<Contours, 'ranges'>): { least: number; most: number } {
  const values = [...ranges.values()];
  return {
    least: values.reduce((least, [own]) => Math.min(least, own), Infinity),
    most: values.reduce((most, [, own]) => Math.max(most, own), -Infinity),
  };
}

const pointsOf = ({ corners }: Faces, face: number): number[] => [...corners.subarray(4 * face, 4 * face + 4)];

const facesOf = ({ area }: Faces, isShown: (area: number) => boolean): number[] =>
  [...area.keys()].filter((face) => isShown(area[face]));

function sizeOf(faces: Faces, face: number): number {
  const [a, b, c, d] = pointsOf(faces, face).map((point): Vector3 => vectorAt(faces.points, 3 * point));
  return norm(cross(difference(c, a), difference(d, b))) / 2;
}

/** Of a value at each point of the mesh, on a scale that holds them all. */
export function pointContours(
  faces: Faces,
  valueAt: (point: number) => number,
  isShown: (area: number) => boolean,
): ContourValues {
  const shown = facesOf(faces, isShown);
  const corners = new Float32Array(faces.corners.length).fill(NaN);
  const valuesOn = (face: number): number[] => pointsOf(faces, face).map(valueAt);
  for (const face of shown) corners.set(valuesOn(face), 4 * face);
  const ranges = rangesOf(faces, shown, valuesOn);
  const { least, most } = extremesOf({ ranges });
  return { corners, ranges, levels: levelsBetween(least, most) };
}

/** Of a value at the middle of each face. A corner takes the mean of its own area's faces, the nearer counting for more. */
export function faceContours(
  faces: Faces,
  values: ArrayLike<number>,
  isShown: (area: number) => boolean,
): ContourValues {
  const shown = facesOf(faces, isShown);
  const sizes = Float64Array.from(faces.area, (_, face) => sizeOf(faces, face));
  const means = new Map<number, { sum: number; weight: number }>();
  const keysOf = (face: number): number[] =>
    pointsOf(faces, face).map((point) => faces.area[face] * faces.points.length + point);
  for (const face of shown) {
    // Between two rectangles of one width, weights of 1/size interpolate linearly.
    const weight = 1 / (sizes[face] || Infinity);
    for (const key of new Set(keysOf(face))) {
      const mean = means.get(key) ?? { sum: 0, weight: 0 };
      means.set(key, { sum: mean.sum + weight * values[face], weight: mean.weight + weight });
    }
  }
  const corners = new Float32Array(faces.corners.length).fill(NaN);
  for (const face of shown)
    corners.set(
      keysOf(face).map((key) => means.get(key)!.sum / means.get(key)!.weight),
      4 * face,
    );

  // Faces with no force at all, such as those of a rigid floor, would count towards the share that is left out.
  const rising = shown.filter((face) => values[face] !== 0).sort((a, b) => values[a] - values[b]);
  const spared = BEYOND * rising.reduce((sum, face) => sum + sizes[face], 0);
  const endOf = (order: readonly number[]): number => {
    let passed = 0;
    return values[order.find((face) => (passed += sizes[face]) > spared) ?? -1] ?? 0;
  };
  const levels = levelsBetween(endOf(rising), endOf(rising.toReversed()));
  return { corners, levels, ranges: rangesOf(faces, shown, (face) => [values[face]]), atMiddles: true };
}

/** How many bands up the scale a value lies. */
export const placeOn = (levels: readonly number[], value: number): number =>
  (value - levels[0]) / (levels[1] - levels[0] || Infinity);

/** Equal sizes of either sign are equally dark. */
export function bandColours(levels: readonly number[]): Rgb[] {
  const middles = levels.slice(1).map((level, band) => (level + levels[band]) / 2);
  const largest = Math.max(...middles.map(Math.abs)) || 1;
  return middles.map((middle) => blended(middle < 0 ? COOL : WARM, Math.abs(middle) / largest));
}
