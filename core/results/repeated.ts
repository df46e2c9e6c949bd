/** Eigenvalues closer than this are one repeated eigenvalue, whose shapes only make sense as a subspace. */
const REPEATED = 1e-7;

/** The modes from `first` up to, but without, `end`. */
export interface Cluster {
  readonly first: number;
  readonly end: number;
}

/** For each of some rising eigenvalues, the run of those that repeat it. */
export function clustersOf(eigenvalues: ArrayLike<number>): Cluster[] {
  const clusters: Cluster[] = [];
  for (let first = 0, end = 1; first < eigenvalues.length; first = end++) {
    while (end < eigenvalues.length && eigenvalues[end] - eigenvalues[end - 1] <= REPEATED * eigenvalues[end]) end++;
    const cluster = { first, end };
    while (clusters.length < end) clusters.push(cluster);
  }
  return clusters;
}
