import Flatbush from 'flatbush';

interface Box {
  readonly low: number[];
  readonly high: number[];
}

/** Points in space or in a plane. */
type Points = readonly (readonly number[])[];

function boxOf(points: Points, margin: number): Box {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], (point[axis] ?? 0) - margin);
      high[axis] = Math.max(high[axis], (point[axis] ?? 0) + margin);
    }
  }
  return { low, high };
}

/** Finds the things whose bounding boxes come near a place. */
export class BoxIndex {
  private readonly boxes: Box[];
  private readonly tree?: Flatbush;

  /** Each thing is given by some points that span it. */
  constructor(things: readonly Points[]) {
    this.boxes = things.map((points) => boxOf(points, 0));
    if (things.length === 0) return;
    const tree = (this.tree = new Flatbush(things.length));
    // The tree is of x against y + z, which tells floors and walls apart; y and z are checked after.
    for (const { low, high } of this.boxes) tree.add(low[0], low[1] + low[2], high[0], high[1] + high[2]);
    tree.finish();
  }

  /** Their numbers, rising. */
  near(points: Points, margin: number): number[] {
    const { low, high } = boxOf(points, margin);
    const overlaps = (thing: number): boolean => {
      const box = this.boxes[thing];
      return box.low[1] <= high[1] && box.high[1] >= low[1] && box.low[2] <= high[2] && box.high[2] >= low[2];
    };
    return this.tree?.search(low[0], low[1] + low[2], high[0], high[1] + high[2], overlaps).sort((a, b) => a - b) ?? [];
  }
}
