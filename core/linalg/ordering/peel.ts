import type { Graph } from './graph';

const MOST_NEIGHBOURS = 4;

/**
 * Eliminates the vertices that add at most one edge: division points, hinges and free tips. They would only blur the
 * separators. Returns them in order, and the graph of what is left, in which they have no edges.
 */
export function peel(graph: Graph): { peeled: number[]; core: Graph } {
  const { size, start } = graph;
  const adjacent = graph.adjacent.slice();
  const degree = Int32Array.from({ length: size }, (_, v) => start[v + 1] - start[v]);
  const placeOf = (v: number, other: number): number => {
    for (let e = start[v]; e < start[v] + degree[v]; e++) if (adjacent[e] === other) return e;
    return -1;
  };
  const joined = (a: number, b: number): boolean => (degree[a] < degree[b] ? placeOf(a, b) : placeOf(b, a)) >= 0;

  const eliminate = (v: number): boolean => {
    const end = start[v] + degree[v];
    let a = -1;
    let b = -1;
    for (let e = start[v]; e < end; e++) {
      for (let f = e + 1; f < end; f++) {
        if (joined(adjacent[e], adjacent[f])) continue;
        if (a >= 0) return false;
        a = adjacent[e];
        b = adjacent[f];
      }
    }
    for (let e = start[v]; e < end; e++) {
      const other = adjacent[e];
      const place = placeOf(other, v);
      adjacent[place] = other === a ? b : other === b ? a : adjacent[start[other] + --degree[other]];
    }
    degree[v] = 0;
    return true;
  };

  const peeled: number[] = [];
  const gone = new Uint8Array(size);
  // Last first: the points inside members come after the joints, and must not wait behind them.
  for (let before = -1; peeled.length - before > size / 50;) {
    before = peeled.length;
    for (let v = size - 1; v >= 0; v--) {
      if (gone[v] || degree[v] > MOST_NEIGHBOURS || !eliminate(v)) continue;
      gone[v] = 1;
      peeled.push(v);
    }
  }

  const coreStart = new Int32Array(size + 1);
  for (let v = 0; v < size; v++) {
    adjacent.copyWithin(coreStart[v], start[v], start[v] + degree[v]);
    coreStart[v + 1] = coreStart[v] + degree[v];
  }
  return { peeled, core: { size, start: coreStart, adjacent, weight: graph.weight } };
}
