/**
 * A different column for each row, with the largest sum of scores. There must be at least as many columns as rows.
 * This is the Hungarian method by shortest augmenting paths, which is one pass a row where the rows' best columns differ.
 */
export function bestAssignment(
  rows: number,
  columns: number,
  score: (row: number, column: number) => number,
): number[] {
  const rowPrice = new Float64Array(rows);
  const columnPrice = new Float64Array(columns + 1);
  // The last column is a stand-in, where each path starts.
  const owner = new Int32Array(columns + 1).fill(-1);
  const slack = new Float64Array(columns);
  const cameFrom = new Int32Array(columns);
  const isReached = new Uint8Array(columns + 1);
  for (let row = 0; row < rows; row++) {
    slack.fill(Infinity);
    isReached.fill(0);
    let at = columns;
    for (owner[at] = row; owner[at] >= 0;) {
      isReached[at] = 1;
      let nearest = -1;
      for (let j = 0, i = owner[at]; j < columns; j++) {
        if (isReached[j]) continue;
        const cost = -score(i, j) - rowPrice[i] - columnPrice[j];
        if (cost < slack[j]) {
          slack[j] = cost;
          cameFrom[j] = at;
        }
        if (nearest < 0 || slack[j] < slack[nearest]) nearest = j;
      }
      const step = slack[nearest];
      for (let j = 0; j <= columns; j++) {
        if (isReached[j]) {
          rowPrice[owner[j]] += step;
          columnPrice[j] -= step;
        } else slack[j] -= step;
      }
      at = nearest;
    }
    for (; at !== columns; at = cameFrom[at]) owner[at] = owner[cameFrom[at]];
  }
  const chosen = new Array<number>(rows);
  for (let j = 0; j < columns; j++) if (owner[j] >= 0) chosen[owner[j]] = j;
  return chosen;
}
