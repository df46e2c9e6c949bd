// Everything about a sparse LDLᵀ that depends on the pattern alone, so that K, K + σM and K − λM share it.
import type { Arena } from '../kernels/memory';
import { bestTree } from './ordering/choice';
import { alikeRows, quotientGraph } from './ordering/graph';
import { inversePermutation, type SparsePattern } from './sparse';

/** One dense step of the factorisation. Its rows are its own columns, then those it passes to its parent. */
export interface Front {
  readonly firstColumn: number;
  readonly width: number;
  readonly size: number;
  /** Where its rows start in `rows` and `placeInParent`. */
  readonly rowsAt: number;
  /** Its range of `entrySource` and `entryTarget`. */
  entriesAt: number;
  entryCount: number;
  readonly children: Front[];
}

export interface SymbolicFactor {
  readonly size: number;
  /** Unknown order[i] is eliminated i-th. */
  readonly order: Int32Array;
  /** In the order of elimination. */
  readonly fronts: readonly Front[];
  readonly rows: Int32Array;
  readonly placeInParent: Int32Array;
  /** The matrix's entry entrySource[e] goes to place entryTarget[e] of its front. */
  readonly entrySource: Int32Array;
  readonly entryTarget: Int32Array;
  /** Entries of L, and floating-point operations to compute them. */
  readonly entries: number;
  readonly flops: number;
}

/** A front's leading dimension: room for overhanging tiles, and no multiple of 512 bytes, which would clash in the cache. */
export function frontStride(size: number): number {
  const stride = (size + 6) & ~3;
  return stride % 64 === 0 ? stride + 4 : stride;
}

function planFronts(
  arena: Arena,
  pattern: SparsePattern,
  groupStarts: Int32Array,
): Pick<SymbolicFactor, 'order' | 'fronts' | 'rows'> {
  const graph = quotientGraph(pattern, groupStarts);
  const tree = bestTree(graph);
  const order = arena.integers(pattern.size);
  const columnAt = new Int32Array(graph.size + 1);
  tree.order.forEach((group, place) => {
    columnAt[place + 1] = columnAt[place] + graph.weight[group];
    for (let k = 0; k < graph.weight[group]; k++) order[columnAt[place] + k] = groupStarts[group] + k;
  });

  let rowCount = 0;
  const fronts = tree.below.map((below, s): Front => {
    const firstColumn = columnAt[tree.first[s]];
    const width = columnAt[tree.first[s + 1]] - firstColumn;
    const size = below.reduce((sum, place) => sum + columnAt[place + 1] - columnAt[place], width);
    rowCount += size;
    return { firstColumn, width, size, rowsAt: rowCount - size, entriesAt: 0, entryCount: 0, children: [] };
  });
  const rows = arena.integers(rowCount);
  fronts.forEach((front, s) => {
    let at = front.rowsAt;
    for (let k = 0; k < front.width; k++) rows[at++] = front.firstColumn + k;
    for (const place of tree.below[s])
      for (let row = columnAt[place]; row < columnAt[place + 1]; row++) rows[at++] = row;
    if (tree.parent[s] >= 0) fronts[tree.parent[s]].children.push(front);
  });
  return { order, fronts, rows };
}

/** `groupStarts` marks runs of unknowns to keep together, such as a joint's DOFs; it ends with the size. */
export function analysePattern(
  arena: Arena,
  pattern: SparsePattern,
  groupStarts: Int32Array = alikeRows(pattern),
): SymbolicFactor {
  const { size, start, column } = pattern;
  const { order, fronts, rows } = planFronts(arena, pattern, groupStarts);
  const place = inversePermutation(order);
  const placeInParent = arena.integers(rows.length);
  const entrySource = arena.integers(Math.ceil((start[size] + size) / 2));
  const entryTarget = arena.integers(Math.ceil((start[size] + size) / 2));
  const local = new Int32Array(size);
  let next = 0;
  let entries = 0;
  let flops = 0;
  for (const front of fronts) {
    const stride = frontStride(front.size);
    for (let i = 0; i < front.size; i++) local[rows[front.rowsAt + i]] = i;
    for (const child of front.children) {
      for (let at = child.rowsAt + child.width; at < child.rowsAt + child.size; at++)
        placeInParent[at] = local[rows[at]];
    }
    front.entriesAt = next;
    for (let j = 0; j < front.width; j++) {
      const unknown = order[front.firstColumn + j];
      for (let e = start[unknown]; e < start[unknown + 1]; e++) {
        const row = place[column[e]];
        if (row < front.firstColumn + j) continue;
        entrySource[next] = e;
        entryTarget[next++] = local[row] + j * stride;
      }
      entries += front.size - j;
      flops += (front.size - j) ** 2;
    }
    front.entryCount = next - front.entriesAt;
  }
  return { size, order, fronts, rows, placeInParent, entrySource, entryTarget, entries, flops };
}
