// The elimination tree of an ordered graph, gathered into supernodes: runs of columns that share their rows below.
import { inversePermutation } from '../sparse';
import type { Graph } from './graph';

export interface SupernodeTree {
  /** The vertices in the order of elimination, in which children come just before their parent. */
  readonly order: Int32Array;
  /** Supernode s eliminates the places from first[s] up to first[s + 1] of that order. */
  readonly first: number[];
  /** The places of the vertices below each supernode, rising. */
  readonly below: Int32Array[];
  /** −1 for a root. */
  readonly parent: Int32Array;
}

/** Zeros that a merged supernode may hold, as a share of its entries. Wider ones run the kernels faster. */
const allowedZeros = (width: number): number => (width <= 12 ? 0.2 : width <= 48 ? 0.08 : 0.03);

/** Per place in the order: its parent's place, and the unknowns below it in its column of L. */
function eliminationTree(
  { size, start, adjacent, weight }: Graph,
  order: Int32Array,
): { parent: Int32Array; height: Int32Array } {
  const place = inversePermutation(order);
  const parent = new Int32Array(size).fill(-1);
  const height = new Int32Array(size);
  const reachedBy = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const v = order[i];
    reachedBy[i] = i;
    for (let e = start[v]; e < start[v + 1]; e++) {
      // Row i of L holds the tree's paths from its earlier neighbours up to i.
      for (let j = place[adjacent[e]]; j < i && reachedBy[j] !== i; j = parent[j]) {
        reachedBy[j] = i;
        height[j] += weight[v];
        if (parent[j] < 0) parent[j] = i;
      }
    }
  }
  return { parent, height };
}

/** Places in postorder, the tallest child last, since only the last can merge with its parent. */
function postorder(parent: Int32Array, height: Int32Array): Int32Array {
  const children: number[][] = Array.from(parent, () => []);
  const stack: number[] = [];
  parent.forEach((above, j) => (above < 0 ? stack : children[above]).push(j));
  const result = new Int32Array(parent.length);
  for (let at = parent.length - 1; at >= 0; at--) {
    result[at] = stack.pop() as number;
    for (const child of children[result[at]].sort((a, b) => height[a] - height[b])) stack.push(child);
  }
  return result;
}

export function supernodeTree(graph: Graph, dissection: Int32Array): SupernodeTree {
  const tree = eliminationTree(graph, dissection);
  const post = postorder(tree.parent, tree.height);
  const order = post.map((j) => dissection[j]);

  const first: number[] = [];
  for (let i = 0, width = 0, zeros = 0; i < graph.size; i++) {
    const weight = graph.weight[order[i]];
    const height = tree.height[post[i]];
    const isParent = i > 0 && tree.parent[post[i - 1]] === post[i];
    const added = isParent ? width * (weight + height - tree.height[post[i - 1]]) : Infinity;
    width += weight;
    zeros += added;
    if (added > 0 && zeros > allowedZeros(width) * width * (width / 2 + height)) {
      first.push(i);
      width = weight;
      zeros = 0;
    }
  }
  const count = first.length;
  first.push(graph.size);

  const place = inversePermutation(order);
  const supernodeAt = new Int32Array(graph.size);
  for (let s = 0; s < count; s++) supernodeAt.fill(s, first[s], first[s + 1]);
  const inherited: Int32Array[][] = first.map(() => []);
  const listedBy = new Int32Array(graph.size).fill(-1);
  const parent = new Int32Array(count).fill(-1);
  const below: Int32Array[] = [];
  const rows = new Int32Array(graph.size);
  for (let s = 0; s < count; s++) {
    let length = 0;
    const list = (row: number): void => {
      if (row >= first[s + 1] && listedBy[row] !== s) rows[length++] = row;
      listedBy[row] = s;
    };
    for (let i = first[s]; i < first[s + 1]; i++) {
      for (let e = graph.start[order[i]]; e < graph.start[order[i] + 1]; e++) list(place[graph.adjacent[e]]);
    }
    for (const childRows of inherited[s]) for (let at = 0; at < childRows.length; at++) list(childRows[at]);
    below.push(rows.slice(0, length).sort());
    if (length > 0) inherited[(parent[s] = supernodeAt[below[s][0]])].push(below[s]);
  }
  return { order, first, below, parent };
}
