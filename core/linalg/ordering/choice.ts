// Which ordering a graph gets.
import { nestedDissection } from './dissection';
import type { Graph } from './graph';
import { minimumDegree } from './minimum-degree';
import { supernodeTree, type SupernodeTree } from './supernodes';

/** Neighbours of a vertex, on average. A joint of a frame has up to 6, and a point of a mesh 8. */
const MESH_LIKE = 7;
/** With fewer operations than this for each entry of the factor, a better order would not repay the search. */
const CHEAP = 500;

function costOf({ weight }: Graph, { order, first, below }: SupernodeTree): { entries: number; flops: number } {
  const cost = { entries: 0, flops: 0 };
  below.forEach((rows, s) => {
    let height = rows.reduce((sum, place) => sum + weight[order[place]], 0);
    for (let place = first[s + 1] - 1; place >= first[s]; place--) {
      for (let k = 0; k < weight[order[place]]; k++) {
        cost.entries += ++height;
        cost.flops += height * height;
      }
    }
  });
  return cost;
}

/** Nested dissection suits a frame, which fills space. Meshes are sheets, and often do better by minimum degree. */
export function bestTree(graph: Graph): SupernodeTree {
  const dissected = (): SupernodeTree => supernodeTree(graph, nestedDissection(graph));
  if (graph.start[graph.size] <= MESH_LIKE * graph.size) return dissected();
  const greedy = supernodeTree(graph, minimumDegree(graph));
  const { entries, flops } = costOf(graph, greedy);
  if (flops <= CHEAP * entries) return greedy;
  const other = dissected();
  return costOf(graph, other).flops < flops ? other : greedy;
}
