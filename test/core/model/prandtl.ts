// The torsion constant of a box or an I, from ∇²φ = −2 on a quarter of it: J = 2∫φ, with φ constant over a hole.

/** Lines through the cuts, crowded towards each, since the re-entrant corner is singular. */
const gridLines = (cut, end, cells) => {
  const crowded = (k) => (1 - Math.cos((Math.PI * k) / cells)) / 2;
  return Array.from({ length: 2 * cells + 1 }, (_, k) =>
    k <= cells ? cut * crowded(k) : cut + (end - cut) * crowded(k - cells),
  );
};

/** Finite volumes, solved by elimination. The unknowns are numbered row by row, and a hole's value comes last. */
function onGrid({ shape, b, h, tw, tf }, cells) {
  const xs = gridLines(shape === 'box' ? b / 2 - tw : tw / 2, b / 2, cells);
  const ys = gridLines(h / 2 - tf, h / 2, cells);
  const side = 2 * cells;
  const hole = side * side;
  const unknown = (i, j) => {
    if (i === side || j === side || (shape === 'I' && i >= cells && j <= cells)) return -1;
    return shape === 'box' && i <= cells && j <= cells ? hole : i * side + j;
  };
  const width = (lines, k) => (lines[k + 1] - lines[Math.max(k - 1, 0)]) / 2;

  const matrix = Array.from({ length: hole + 1 }, () => new Float64Array(hole + 1));
  const load = new Float64Array(hole + 1);
  const conduct = (p, q, conductance) => {
    if (p === q) return;
    for (const end of [p, q]) if (end >= 0) matrix[end][end] += conductance;
    if (p >= 0 && q >= 0) matrix[Math.min(p, q)][Math.max(p, q)] -= conductance;
  };
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) {
      const here = unknown(i, j);
      if (here >= 0) load[here] += 2 * width(xs, i) * width(ys, j);
      conduct(here, unknown(i + 1, j), width(ys, j) / (xs[i + 1] - xs[i]));
      conduct(here, unknown(i, j + 1), width(xs, i) / (ys[j + 1] - ys[j]));
    }
  }

  // loadᵀ·matrix⁻¹·load is the sum of (eliminated load)²/pivot.
  let quarter = 0;
  matrix.forEach((row, p) => {
    if (row[p] === 0) return;
    quarter += load[p] ** 2 / row[p];
    const coupled = [];
    for (let q = p + 1; q <= hole; q++) if (row[q] !== 0) coupled.push(q);
    for (const q of coupled) {
      load[q] -= (row[q] / row[p]) * load[p];
      for (const r of coupled) if (r >= q) matrix[q][r] -= (row[q] / row[p]) * row[r];
    }
  });
  return 4 * quarter;
}

/** Extrapolated from two grids. */
export const prandtlTorsion = (plates) => (4 * onGrid(plates, 12) - onGrid(plates, 6)) / 3;
