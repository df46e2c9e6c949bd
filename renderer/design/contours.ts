// A quantity over an even grid, drawn under a plot: filled and labelled contours, or a cell for each point.
import { contours } from 'd3-contour';
import { brief } from '../../core/presentation/numbers';
import type { Canvas } from '../plot/plot';

export interface Field {
  /** Each evenly spaced and rising, with two values or more. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Row by row of y. NaN where there is none. */
  readonly values: readonly number[];
}

/** The accent colour is laid over the panel from the first of these opacities, for the least value, to the second. */
const OPACITY = [0.04, 0.6];
const LEVELS = 12;
/** The share of the points at each end that do not set the step. Where a member is nearly gone, a period runs away. */
const OUTLYING = 0.1;

/** Round numbers, evenly across the bulk of the values and ever further apart beyond. None where all are the same. */
export function contourLevels(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const [low, high] = [OUTLYING, 0].map((share) => [at(share), at(1 - share)]).find(([a, b]) => b - a > 1e-7 * b) ?? [];
  if (low === undefined) return [];
  const power = 10 ** Math.floor(Math.log10((high - low) / LEVELS));
  const step = power * ([1, 2, 5].find((digit) => (high - low) / (digit * power) <= LEVELS) ?? 10);
  const first = Math.floor(low / step) - 1;
  const last = Math.ceil(high / step) + 1;
  const multiples = Array.from({ length: last - first + 1 }, (_, k) => first + k);
  for (let gap = 1; gap < 2 ** 8; gap *= 2) multiples.push(first - gap, last + gap);
  return multiples
    .map((multiple) => Number((multiple * step).toPrecision(12)))
    .filter((level) => level > at(0) && level < at(1))
    .sort((a, b) => a - b);
}

const opacityOf = (band: number, levels: readonly number[]): number =>
  OPACITY[0] + ((OPACITY[1] - OPACITY[0]) * band) / (levels.length || 1);

/** From a place on the grid, where point i lies at i + ½, to its pixel. */
function pixelOn(axis: readonly number[], pixel: (value: number) => number): (place: number) => number {
  return (place) => pixel(axis[0] + (place - 0.5) * (axis[1] - axis[0]));
}

function label({ context, palette }: Canvas, text: string, x: number, y: number): void {
  const width = 6.2 * text.length + 4;
  Object.assign(context, { globalAlpha: 0.85, fillStyle: palette.panel });
  context.fillRect(x - width / 2, y - 7, width, 14);
  Object.assign(context, { globalAlpha: 1, fillStyle: palette.text, textAlign: 'center', textBaseline: 'middle' });
  context.fillText(text, x, y);
}

const hasRoom = (labels: readonly number[][], x: number, y: number): boolean =>
  labels.every(([otherX, otherY]) => Math.abs(x - otherX) > 72 || Math.abs(y - otherY) > 16);

function forEachCell(
  field: Field,
  canvas: Canvas,
  visit: (value: number, box: [number, number, number, number]) => void,
): void {
  const x = pixelOn(field.x, canvas.x);
  const y = pixelOn(field.y, canvas.y);
  field.values.forEach((value, at) => {
    const i = at % field.x.length;
    const j = Math.floor(at / field.x.length);
    const left = Math.round(x(i));
    const top = Math.round(y(j + 1));
    visit(value, [left, top, Math.round(x(i + 1)) - left, Math.round(y(j)) - top]);
  });
}

/** For an axis that picks from a list, where nothing lies between two points. */
export function cellBackdrop(field: Field): (canvas: Canvas) => void {
  const levels = contourLevels(field.values);
  return (canvas) => {
    const { context, palette } = canvas;
    forEachCell(field, canvas, (value, [left, top, width, height]) => {
      context.fillStyle = Number.isNaN(value) ? palette.faint : palette.accent;
      context.globalAlpha = Number.isNaN(value)
        ? 1
        : opacityOf(levels.filter((level) => level <= value).length, levels);
      context.fillRect(left, top, width, height);
    });
    const labelled: number[][] = [];
    forEachCell(field, canvas, (value, [left, top, width, height]) => {
      const x = left + width / 2;
      const y = top + height / 2;
      const isAtSide = width < 48 && Math.min(x - canvas.x(field.x[0]), canvas.x(field.x[field.x.length - 1]) - x) < 26;
      if (Number.isNaN(value) || isAtSide || !hasRoom(labelled, x, y)) return;
      labelled.push([x, y]);
      label(canvas, brief(value, 5), x, y);
    });
  };
}

export function contourBackdrop(field: Field): (canvas: Canvas) => void {
  const levels = contourLevels(field.values);
  const columns = field.x.length;
  const rows = field.y.length;
  const regions = contours().size([columns, rows]).thresholds(levels)([...field.values]);
  // A ring closes along the grid's rim and around a gap, where it is no contour.
  const isContour = ([i, j]: number[]): boolean =>
    [Math.floor, Math.ceil].every((round) => {
      const column = round(i - 0.5);
      const row = round(j - 0.5);
      return (
        column >= 0 && column < columns && Number.isFinite(field.values[row * columns + column]) && Math.min(i, j) > 0
      );
    });

  return (canvas) => {
    const { context, palette } = canvas;
    // The regions reach half a cell beyond the outer points, and are cut back to them.
    const within = (axis: readonly number[], pixel: Canvas['x']) => (place: number) =>
      pixelOn(axis, pixel)(Math.max(0.5, Math.min(place, axis.length - 0.5)));
    const x = within(field.x, canvas.x);
    const y = within(field.y, canvas.y);
    Object.assign(context, {
      fillStyle: palette.accent,
      strokeStyle: palette.text,
      lineWidth: 0.75,
      globalAlpha: OPACITY[0],
    });
    context.fillRect(x(0), y(rows), x(columns) - x(0), y(0) - y(rows));
    const ringsOf = regions.map(({ coordinates }) => coordinates.flat());
    ringsOf.forEach((rings, band) => {
      context.beginPath();
      for (const ring of rings)
        ring.forEach(([i, j], at) => (at ? context.lineTo(x(i), y(j)) : context.moveTo(x(i), y(j))));
      // Each region lies over the one before it.
      context.globalAlpha = 1 - (1 - opacityOf(band + 1, levels)) / (1 - opacityOf(band, levels));
      context.fill();
      context.beginPath();
      for (const ring of rings) {
        ring.forEach((point, at) => {
          if (at && isContour(point) && isContour(ring[at - 1])) context.lineTo(x(point[0]), y(point[1]));
          else context.moveTo(x(point[0]), y(point[1]));
        });
      }
      context.globalAlpha = 0.55;
      context.stroke();
    });
    Object.assign(context, { fillStyle: palette.faint, globalAlpha: 1 });
    forEachCell(field, canvas, (value, box) => Number.isNaN(value) && context.fillRect(...box));

    // Each label goes as near the middle of its line as keeps it clear of the edges and of the others.
    const placed: number[][] = [];
    const isFree = ([px, py]: number[]): boolean =>
      px > x(0.5) + 24 &&
      px < x(columns - 0.5) - 24 &&
      py < y(0.5) - 8 &&
      py > y(rows - 0.5) + 8 &&
      hasRoom(placed, px, py);
    ringsOf.forEach((rings, band) => {
      for (const ring of rings) {
        const line = ring.filter(isContour).map(([i, j]) => [x(i), y(j)]);
        const fromMiddle = [...line.keys()].sort(
          (a, b) => Math.abs(2 * a - line.length) - Math.abs(2 * b - line.length),
        );
        const spot = fromMiddle.map((at) => line[at]).find(isFree);
        if (!spot || line.length < 5) continue;
        placed.push(spot);
        label(canvas, brief(levels[band], 9), spot[0], spot[1]);
      }
    });
  };
}
