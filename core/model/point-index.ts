import { distance, type Vector3 } from './geometry';

/** Finds the points within a tolerance of a place in constant time, by hashing them into cubes. */
export class PointIndex {
  readonly #cubes = new Map<string, { id: string; point: Vector3 }[]>();
  readonly #side: number;

  constructor(readonly tolerance: number) {
    // Cubes much larger than the tolerance make most searches look into one alone.
    this.#side = 32 * tolerance || 1;
  }

  add(id: string, point: Vector3): void {
    const key = point.map((value) => this.#cube(value)).join();
    const cube = this.#cubes.get(key);
    if (cube) cube.push({ id, point });
    else this.#cubes.set(key, [{ id, point }]);
  }

  near(point: Vector3): string[] {
    const [xs, ys, zs] = point.map((v) => new Set([this.#cube(v - this.tolerance), this.#cube(v + this.tolerance)]));
    const found: string[] = [];
    for (const x of xs)
      for (const y of ys)
        for (const z of zs)
          for (const other of this.#cubes.get(`${x},${y},${z}`) ?? [])
            if (distance(other.point, point) <= this.tolerance) found.push(other.id);
    return found;
  }

  #cube(value: number): number {
    return Math.round(value / this.#side);
  }
}

/** One key for a pair of nodes, whichever comes first. */
export const pairKey = (a: string, b = ''): string => (a < b ? `${a}\0${b}` : `${b}\0${a}`);
