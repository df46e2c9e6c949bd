// A light set of vertices that splits a graph in two: the best level of a breadth-first search, then improved by
// moving vertices out of it one at a time (Fiduccia and Mattheyses).
import type { Graph } from './graph';

/** The two halves are sides 0 and 1. */
export const SEPARATOR = 2;

interface Split {
  readonly side: Uint8Array;
  /** Of each side and of the separator. */
  readonly weights: number[];
}

/** Moves that may be made without a gain, in the hope of one beyond them. */
const PATIENCE = 40;

/** Small for a light separator between even halves. */
function cost(first: number, second: number, separator: number): number {
  return first > 0 && second > 0 ? (separator + 1e-3) / (first * second) : Infinity;
}

/** A rigid floor touches every joint of a storey, and would put them all on one level. */
function findHubs({ size, start }: Graph): Uint8Array {
  const most = 12 + (3 * start[size]) / size;
  return new Uint8Array(size).map((_, v) => +(start[v + 1] - start[v] > most));
}

/** Levels from a root, around the hubs. Each further component starts after an empty level. */
function search(
  { size, start, adjacent }: Graph,
  hubs: Uint8Array,
  root: number,
): { level: Int32Array; farthest: number } {
  const level = new Int32Array(size).fill(-1);
  const queue = new Int32Array(size);
  let tail = 0;
  for (let offset = 0, head = 0; offset < size; offset++) {
    const seed = (root + offset) % size;
    if (level[seed] >= 0 || hubs[seed]) continue;
    level[seed] = tail === 0 ? 0 : level[queue[tail - 1]] + 2;
    for (queue[tail++] = seed; head < tail; head++) {
      const v = queue[head];
      for (let e = start[v]; e < start[v + 1]; e++) {
        const other = adjacent[e];
        if (level[other] >= 0 || hubs[other]) continue;
        level[other] = level[v] + 1;
        queue[tail++] = other;
      }
    }
  }
  return { level, farthest: queue[tail - 1] };
}

function splitAtBestLevel({ size, weight }: Graph, level: Int32Array, levels: number): Split {
  const levelWeight = new Float64Array(levels);
  let hubWeight = 0;
  let after = 0;
  for (let v = 0; v < size; v++) {
    if (level[v] < 0) hubWeight += weight[v];
    else {
      levelWeight[level[v]] += weight[v];
      after += weight[v];
    }
  }
  let best = 0;
  let weights = [0, after - levelWeight[0], levelWeight[0] + hubWeight];
  for (let at = 0, before = 0; at < levels; before += levelWeight[at++]) {
    after -= levelWeight[at];
    if (cost(before, after, levelWeight[at] + hubWeight) < cost(weights[0], weights[1], weights[2])) {
      best = at;
      weights = [before, after, levelWeight[at] + hubWeight];
    }
  }
  const side = new Uint8Array(size);
  for (let v = 0; v < size; v++) side[v] = level[v] < 0 || level[v] === best ? SEPARATOR : +(level[v] > best);
  return { side, weights };
}

/** Moves separator vertices to one side, each pulling its neighbours in from the other, and keeps the best state met. */
function pushTowards({ size, start, adjacent, weight }: Graph, { side, weights }: Split, to: number): boolean {
  const from = 1 - to;
  const pulled = new Int32Array(size);
  const candidates: number[] = [];
  const enter = (v: number): void => {
    candidates.push(v);
    let sum = 0;
    for (let e = start[v], end = start[v + 1]; e < end; e++) sum += +(side[adjacent[e]] === from) * weight[adjacent[e]];
    pulled[v] = sum;
  };
  const move = (v: number, target: number): void => {
    weights[side[v]] -= weight[v];
    weights[(side[v] = target)] += weight[v];
  };
  for (let v = 0; v < size; v++) if (side[v] === SEPARATOR) enter(v);

  const initial = cost(weights[0], weights[1], weights[2]);
  const patience = Math.min(PATIENCE, candidates.length);
  let best = initial;
  const sinceBest: number[] = [];
  for (let idle = 0; idle < patience && candidates.length > 0; idle++) {
    let pick = 0;
    for (let at = 0, most = -Infinity; at < candidates.length; at++) {
      const gain = weight[candidates[at]] - pulled[candidates[at]];
      if (gain < most) continue;
      most = gain;
      pick = at;
    }
    const [v] = candidates.splice(pick, 1);
    move(v, to);
    sinceBest.push(v);
    for (let e = start[v]; e < start[v + 1]; e++) {
      const other = adjacent[e];
      if (side[other] !== from) continue;
      move(other, SEPARATOR);
      sinceBest.push(other);
      const lost = weight[other];
      for (let f = start[other], end = start[other + 1]; f < end; f++) pulled[adjacent[f]] -= lost;
      enter(other);
    }
    const now = cost(weights[0], weights[1], weights[2]);
    if (now < best) {
      best = now;
      idle = -1;
      sinceBest.length = 0;
    }
  }
  for (const v of sinceBest.reverse()) move(v, side[v] === to ? SEPARATOR : from);
  return best < initial;
}

/** The side of each vertex, or undefined where the graph is too dense to split. */
export function findSeparator(graph: Graph): Uint8Array | undefined {
  const hubs = findHubs(graph);
  let root = search(graph, hubs, 0).farthest;
  let best: Uint8Array | undefined;
  let bestCost = Infinity;
  // From both ends of a long path through the graph.
  for (let attempt = 0; attempt < 2; attempt++) {
    const { level, farthest } = search(graph, hubs, root);
    const split = splitAtBestLevel(graph, level, level[farthest] + 1);
    for (let pass = 0, failures = 0; failures < 2 && pass < 12; pass++) {
      failures = pushTowards(graph, split, pass & 1) ? 0 : failures + 1;
    }
    const splitCost = cost(split.weights[0], split.weights[1], split.weights[2]);
    if (splitCost < bestCost) {
      best = split.side;
      bestCost = splitCost;
    }
    root = farthest;
  }
  return best;
}
