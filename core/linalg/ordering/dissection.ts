import { subgraph, type Graph } from './graph';
import { peel } from './peel';
import { findSeparator, SEPARATOR } from './separator';

/** A part with fewer vertices, or no more unknowns, than these is one dense block anyway. */
const SMALLEST_SPLIT = 5;
const LEAF_UNKNOWNS = 20;

/** A fill-reducing order of elimination by nested dissection: both halves first, then what separates them. */
export function nestedDissection(graph: Graph): Int32Array {
  const { peeled, core } = peel(graph);
  const order = new Int32Array(graph.size);
  order.set(peeled);
  const taken = new Set(peeled);
  const place = new Int32Array(graph.size).fill(-1);

  const pending = [{ first: peeled.length, vertices: [...order.keys()].filter((v) => !taken.has(v)) }];
  for (let part; (part = pending.pop());) {
    const { first, vertices } = part;
    const isLeaf =
      vertices.length < SMALLEST_SPLIT || vertices.reduce((sum, v) => sum + graph.weight[v], 0) <= LEAF_UNKNOWNS;
    const side = isLeaf ? undefined : findSeparator(subgraph(core, vertices, place));
    if (!side) {
      order.set(vertices, first);
      continue;
    }
    const left = vertices.filter((_, at) => side[at] === 0);
    const right = vertices.filter((_, at) => side[at] === 1);
    const separator = vertices.filter((_, at) => side[at] === SEPARATOR);
    order.set(separator, first + left.length + right.length);
    pending.push({ first, vertices: left }, { first: first + left.length, vertices: right });
  }
  return order;
}
