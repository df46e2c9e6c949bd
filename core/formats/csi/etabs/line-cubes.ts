import type { Vector3 } from '../../../model/geometry';

interface Straight {
  readonly from: { readonly place: Vector3 };
  readonly to: { readonly place: Vector3 };
  readonly length: number;
}

/** Along each axis, at most. */
const MOST_CUBES = 1000;

/** Lines by the cubes of space that they pass through or near. A cube is about as large as a typical line. */
export class LineCubes<Line extends Straight> {
  readonly cubes = new Map<number, Line[]>();
  private readonly side: number;

  constructor(lines: readonly Line[], margin: number) {
    const lengths = Float64Array.from(lines, ({ length }) => length).sort();
    this.side = Math.max(1.37 * (lengths[lengths.length >> 1] ?? 0), (lengths.at(-1) ?? 0) / MOST_CUBES, 8 * margin);
    const low = [0, 0, 0];
    const high = [0, 0, 0];
    for (const line of lines) {
      const steps = Math.ceil(line.length / this.side);
      for (let step = 0; step < steps; step++) {
        for (let axis = 0; axis < 3; axis++) {
          const stride = (line.to.place[axis] - line.from.place[axis]) / steps;
          const start = line.from.place[axis] + step * stride;
          low[axis] = this.cube(start + Math.min(stride, 0) - margin);
          high[axis] = this.cube(start + Math.max(stride, 0) + margin);
        }
        for (let i = low[0]; i <= high[0]; i++)
          for (let j = low[1]; j <= high[1]; j++)
            for (let k = low[2]; k <= high[2]; k++) this.enter(keyOf(i, j, k), line);
      }
    }
  }

  /** Every line within the margin of the place, among others. */
  near([x, y, z]: Vector3): readonly Line[] {
    return this.cubes.get(keyOf(this.cube(x), this.cube(y), this.cube(z))) ?? [];
  }

  private cube(value: number): number {
    return Math.min(Math.max(Math.round(value / this.side), -1e9), 1e9);
  }

  private enter(key: number, line: Line): void {
    const own = this.cubes.get(key);
    if (!own) this.cubes.set(key, [line]);
    else if (own.at(-1) !== line) own.push(line);
  }
}

/** Cubes that are 1,024 apart share a key, which costs a little time and no more. */
const keyOf = (i: number, j: number, k: number): number => (i & 1023) | ((j & 1023) << 10) | ((k & 1023) << 20);
