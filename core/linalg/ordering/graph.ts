import type { SparsePattern } from '../sparse';

/** An undirected graph whose vertices stand for groups of unknowns, such as the DOFs of a joint. */
export interface Graph {
  readonly size: number;
  /** The neighbours of v are adjacent[start[v]] up to adjacent[start[v + 1]]. */
  readonly start: Int32Array;
  readonly adjacent: Int32Array;
  /** Unknowns per vertex. */
  readonly weight: Int32Array;
}

/** Runs of adjacent rows with the same pattern, as `groupStarts`. Sums stand in for the sets: a clash costs only fill. */
export function alikeRows({ size, start, column }: SparsePattern): Int32Array {
  const starts: number[] = [];
  let previous = NaN;
  for (let i = 0; i < size; i++) {
    let signature = start[i + 1] - start[i];
    for (let e = start[i]; e < start[i + 1]; e++) {
      const mixed = Math.imul(column[e] + 1, 0x9e3779b1);
      signature += Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    }
    if (signature !== previous) starts.push(i);
    previous = signature;
  }
  return Int32Array.from([...starts, size]);
}

/** Vertex g stands for the rows from groupStarts[g] up to groupStarts[g + 1]. */
export function quotientGraph(pattern: SparsePattern, groupStarts: Int32Array): Graph {
  const size = groupStarts.length - 1;
  const groupOf = new Int32Array(pattern.size);
  const weight = new Int32Array(size);
  for (let g = 0; g < size; g++) {
    groupOf.fill(g, groupStarts[g], groupStarts[g + 1]);
    weight[g] = groupStarts[g + 1] - groupStarts[g];
  }
  const start = new Int32Array(size + 1);
  const { column } = pattern;
  const adjacent = new Int32Array(pattern.start[pattern.size]);
  const seenBy = new Int32Array(size).fill(-1);
  for (let g = 0, next = 0; g < size; start[++g] = next) {
    seenBy[g] = g;
    for (let e = pattern.start[groupStarts[g]], end = pattern.start[groupStarts[g + 1]]; e < end; e++) {
      const other = groupOf[column[e]];
      if (seenBy[other] !== g) adjacent[next++] = other;
      seenBy[other] = g;
    }
  }
  return { size, start, adjacent: adjacent.subarray(0, start[size]), weight };
}

/** The graph on the listed vertices, numbered by their place in the list. `place` is all −1, before and after. */
export function subgraph(graph: Graph, vertices: readonly number[], place: Int32Array): Graph {
  const size = vertices.length;
  const neighbours = graph.adjacent;
  let room = 0;
  for (let i = 0; i < size; i++) {
    place[vertices[i]] = i;
    room += graph.start[vertices[i] + 1] - graph.start[vertices[i]];
  }
  const cells = new Int32Array(2 * size + 1 + room);
  const start = cells.subarray(0, size + 1);
  const weight = cells.subarray(size + 1, 2 * size + 1);
  const adjacent = cells.subarray(2 * size + 1);
  for (let i = 0, next = 0; i < size; start[++i] = next) {
    const v = vertices[i];
    weight[i] = graph.weight[v];
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      // Written always and kept only if inside, since a branch here would be mispredicted.
      const at = (adjacent[next] = place[neighbours[e]]);
      next += ~at >>> 31;
    }
  }
  for (const v of vertices) place[v] = -1;
  return { size, start, adjacent, weight };
}
