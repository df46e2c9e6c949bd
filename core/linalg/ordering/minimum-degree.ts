// Approximate minimum degree, after Amestoy, Davis and Duff. Eliminating a vertex joins its neighbours into a clique,
// which is kept as one list in place of its edges. A vertex's degree is then bounded, without forming any union, by
//
//     its own edges + |the newest clique| + Σ |each other clique of its, less the newest|
//
// Vertices with the same edges and cliques go together from then on. It suits stacks of sheets, as slabs and walls are,
// where a cut across the whole building is long.
import type { Graph } from './graph';

/** Lists of vertices by degree, from which the least is taken. */
class DegreeQueue {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly degreeOf: Int32Array;
  private least = 0;

  constructor(size: number, mostDegree: number) {
    this.head = new Int32Array(mostDegree + 1).fill(-1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.degreeOf = new Int32Array(size);
  }

  add(v: number, degree: number): void {
    const { head, next, previous } = this;
    this.degreeOf[v] = degree;
    this.least = Math.min(this.least, degree);
    next[v] = head[degree];
    previous[v] = -1;
    if (head[degree] >= 0) previous[head[degree]] = v;
    head[degree] = v;
  }

  /** Gives the degree that it had. */
  remove(v: number): number {
    const { head, next, previous, degreeOf } = this;
    if (previous[v] >= 0) next[previous[v]] = next[v];
    else head[degreeOf[v]] = next[v];
    if (next[v] >= 0) previous[next[v]] = previous[v];
    return degreeOf[v];
  }

  /** −1 once it is empty. */
  take(): number {
    while (this.head[this.least] < 0) this.least++;
    const v = this.head[this.least] ?? -1;
    if (v >= 0) this.remove(v);
    return v;
  }
}

class Elimination {
  readonly order: number[] = [];
  /** The unknowns that a vertex stands for; 0 once it is eliminated, or goes with another. */
  private readonly weight: Int32Array;
  private readonly edges: number[][];
  private readonly cliquesOf: number[][];
  /** By the vertex whose elimination made it. Undefined once a later one holds all of it. */
  private readonly members: (number[] | undefined)[];
  private readonly cliqueWeight: Int32Array;
  /** The weight of a clique outside the newest, valid where `seenAt` is that one. */
  private readonly outside: Int32Array;
  private readonly seenAt: Int32Array;
  private readonly inClique: Int32Array;
  private readonly degree: Int32Array;
  /** The vertices that go with each, as a chain. */
  private readonly follower: Int32Array;
  private readonly lastFollower: Int32Array;
  private readonly queue: DegreeQueue;
  private left = 0;

  constructor({ size, start, adjacent, weight }: Graph, isHub: (v: number) => boolean) {
    this.weight = weight.map((own, v) => (isHub(v) ? 0 : own));
    this.left = this.weight.reduce((a, b) => a + b, 0);
    this.queue = new DegreeQueue(size, this.left);
    this.edges = Array.from({ length: size }, (_, v) => {
      const own: number[] = [];
      for (let e = start[v]; e < start[v + 1]; e++) own.push(adjacent[e]);
      return own;
    });
    this.cliquesOf = this.edges.map(() => []);
    this.members = new Array(size);
    this.cliqueWeight = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.seenAt = new Int32Array(size).fill(-1);
    this.inClique = new Int32Array(size).fill(-1);
    this.follower = new Int32Array(size).fill(-1);
    this.lastFollower = this.follower.map((_, v) => v);
    this.edges.forEach((own, v) => {
      if (this.weight[v] > 0)
        this.queue.add(
          v,
          own.reduce((sum, other) => sum + this.weight[other], 0),
        );
    });
  }

  run(): void {
    for (let pivot = this.queue.take(); pivot >= 0; pivot = this.queue.take()) {
      this.retire(pivot);
      const clique = this.cliqueAround(pivot);
      this.measureOthers(pivot, clique);
      const signatures = clique.map((v) => this.update(v, pivot));
      this.mergeAlike(clique, signatures);
      const kept = clique.filter((v) => this.weight[v] > 0);
      const total = kept.reduce((sum, v) => sum + this.weight[v], 0);
      for (const v of kept) this.queue.add(v, Math.min(this.degree[v] + total, this.left) - this.weight[v]);
      this.members[pivot] = kept;
      this.cliqueWeight[pivot] = total;
    }
  }

  private retire(v: number): void {
    for (let each = v; each >= 0; each = this.follower[each]) this.order.push(each);
    this.left -= this.weight[v];
    this.weight[v] = 0;
  }

  /** Its neighbours, by edge or by clique. Those cliques lie within the new one, and go. */
  private cliqueAround(pivot: number): number[] {
    const { weight, inClique, members } = this;
    const clique: number[] = [];
    const take = (vertices: readonly number[] = []): void => {
      for (const v of vertices) {
        if (weight[v] === 0 || inClique[v] === pivot) continue;
        inClique[v] = pivot;
        clique.push(v);
        this.degree[v] = this.queue.remove(v);
      }
    };
    take(this.edges[pivot]);
    for (const old of this.cliquesOf[pivot]) {
      take(members[old]);
      members[old] = undefined;
    }
    return clique;
  }

  private measureOthers(pivot: number, clique: readonly number[]): void {
    const { seenAt, outside, cliqueWeight, weight } = this;
    for (const v of clique) {
      for (const other of this.cliquesOf[v]) {
        if (seenAt[other] !== pivot) outside[other] = cliqueWeight[other];
        seenAt[other] = pivot;
        outside[other] -= weight[v];
      }
    }
  }

  /** Drops what the new clique covers, and finds the degree outside it. Returns a number that alike vertices share. */
  private update(v: number, pivot: number): number {
    const { weight, inClique, members, outside } = this;
    const cliques = this.cliquesOf[v];
    const edges = this.edges[v];
    let degree = 0;
    let signature = 0;
    let kept = 0;
    for (const other of cliques) {
      if (outside[other] <= 0) members[other] = undefined;
      if (!members[other]) continue;
      cliques[kept++] = other;
      degree += outside[other];
      signature += other;
    }
    cliques[kept++] = pivot;
    if (cliques.length > kept) cliques.length = kept;
    kept = 0;
    for (const other of edges) {
      if (weight[other] === 0 || inClique[other] === pivot) continue;
      edges[kept++] = other;
      degree += weight[other];
      signature += other;
    }
    if (edges.length > kept) edges.length = kept;
    // With nothing outside the clique, it can go now at no cost.
    if (degree === 0) this.retire(v);
    this.degree[v] = Math.min(this.degree[v], degree);
    return signature;
  }

  private mergeAlike(clique: readonly number[], signatures: readonly number[]): void {
    const { weight, edges, cliquesOf, follower, lastFollower } = this;
    const isSame = (a: readonly number[], b: readonly number[]): boolean =>
      a.length === b.length && a.every((each) => b.includes(each));
    const first = new Map<number, number>();
    clique.forEach((v, at) => {
      if (weight[v] === 0) return;
      const twin = first.get(signatures[at]);
      if (twin === undefined) first.set(signatures[at], v);
      else if (isSame(cliquesOf[v], cliquesOf[twin]) && isSame(edges[v], edges[twin])) {
        weight[twin] += weight[v];
        weight[v] = 0;
        follower[lastFollower[twin]] = v;
        lastFollower[twin] = lastFollower[v];
      }
    });
  }
}

/** A fill-reducing order of elimination. Hubs, such as rigid floors, would be visited at every step, and come last. */
export function minimumDegree(graph: Graph): Int32Array {
  const { size, start } = graph;
  const most = 60 + (10 * start[size]) / size;
  const isHub = (v: number): boolean => start[v + 1] - start[v] > most;
  const elimination = new Elimination(graph, isHub);
  elimination.run();
  return Int32Array.from(elimination.order.concat([...graph.weight.keys()].filter(isHub)));
}
