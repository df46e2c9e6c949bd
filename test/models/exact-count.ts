// The Sturm count of a frame in 32 digits. K is summed from squares of deformations, so a rigid motion costs nothing
// however stiff a part is. A number is the unevaluated sum of two doubles (Dekker).
import { Beam } from '../../core/elements/beam/beam';

const ZERO = { high: 0, low: 0 };
const wide = (value) => ({ high: value, low: 0 });

function normalised(high, low) {
  const sum = high + low;
  return { high: sum, low: low - (sum - high) };
}

function plus(a, b) {
  const sum = a.high + b.high;
  const part = sum - a.high;
  return normalised(sum, a.high - (sum - part) + (b.high - part) + a.low + b.low);
}

const upperHalf = (value) => 134217729 * value - (134217729 * value - value);

function times(a, b) {
  const product = a.high * b.high;
  const a1 = upperHalf(a.high);
  const b1 = upperHalf(b.high);
  const a2 = a.high - a1;
  const b2 = b.high - b1;
  return normalised(product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a.high * b.low + a.low * b.high));
}

function negativeQuotient(a, b) {
  const first = wide(-a.high / b.high);
  return plus(first, wide(-plus(a, times(first, b)).high / b.high));
}

/** uᵀ·k·u = Σ weight·(Σ factor·u[dof])² */
function deformationsOf(element) {
  if (!(element instanceof Beam)) {
    const k = new Float64Array(1);
    element.stiffness(k);
    return [{ weight: k[0], factors: { 0: 1 } }];
  }
  const { kind, length: L } = element.span;
  const { EA, GJ, EIy, EIz, GAy, GAz } = element.rigidity;
  if (kind === 'rigid') return [];
  const axial = [
    { weight: EA / L, factors: { 0: -1, 6: 1 } },
    { weight: GJ / L, factors: { 3: -1, 9: 1 } },
  ];
  const bending = (EI, GA, v, r, slope) => [
    { weight: EI / L, factors: { [r]: 1, [r + 6]: -1 } },
    {
      weight: (3 * EI) / L ** 3 / (1 + (GA > 0 ? (12 * EI) / (GA * L * L) : 0)),
      factors: { [r]: slope * L, [r + 6]: slope * L, [v]: 2, [v + 6]: -2 },
    },
  ];
  return kind === 'truss' ? axial : [...axial, ...bending(EIz, GAy, 1, 5, 1), ...bending(EIy, GAz, 2, 4, -1)];
}

/** Returns how many eigenvalues lie below a value. For members, springs and masses, without P-delta. */
export function exactCount(structure) {
  const { size } = structure;
  const { start, unknown, share } = structure.unknowns.motions;
  const triangle = () => Array.from({ length: size }, (_, i) => Array(i + 1).fill(ZERO));
  const stiffness = triangle();
  const mass = triangle();
  const addProduct = (matrix, weight, left, right) => {
    for (const a of left) {
      for (const b of right.filter(({ at }) => at <= a.at))
        matrix[a.at][b.at] = plus(matrix[a.at][b.at], times(wide(weight), times(a.factor, b.factor)));
    }
  };
  structure.forEachElement((element) => {
    const { motions } = element;
    const termsOf = (dof, factor = 1) =>
      unknown.slice(start[motions[dof]], start[motions[dof] + 1]).map((at, term) => ({
        at,
        factor: times(wide(factor), wide(share[start[motions[dof]] + term])),
      }));
    for (const { weight, factors } of deformationsOf(element)) {
      const terms = Object.entries(factors).flatMap(([dof, factor]) => termsOf(dof, factor));
      addProduct(stiffness, weight, terms, terms);
    }
    const m = new Float64Array(motions.length ** 2);
    element.mass(m);
    m.forEach((value, at) => {
      if (value) addProduct(mass, value, termsOf(at % motions.length), termsOf(Math.floor(at / motions.length)));
    });
  });

  return (eigenvalue) => {
    const shift = wide(-eigenvalue);
    const a = stiffness.map((row, i) => row.map((k, j) => (mass[i][j].high ? plus(k, times(shift, mass[i][j])) : k)));
    let negatives = 0;
    for (let k = size - 1; k >= 0; k--) {
      // A direction with neither stiffness nor mass is no mode.
      const pivot = plus(a[k][k], wide(1e-29 * stiffness[k][k].high));
      if (pivot.high < 0) negatives++;
      const coupled = [...a[k].keys()].filter((j) => j < k && a[k][j].high !== 0);
      for (const i of coupled) {
        const factor = negativeQuotient(a[k][i], pivot);
        for (const j of coupled) if (j <= i) a[i][j] = plus(a[i][j], times(factor, a[k][j]));
      }
    }
    return negatives;
  };
}

/** Beside the stiffest parts that are tested, a smaller eigenvalue cannot be told from 0 even in 32 digits. */
const RESOLVED = 1e-4;

/** The first mode, from 1, that is further than `bound` from the true one, relatively; 0 if none is. */
export function firstModeBeyond(countBelow, eigenvalues, bound) {
  const isBeyond = (value, j) =>
    value === 0
      ? countBelow(RESOLVED) <= j
      : countBelow(value / (1 + bound)) > j || (bound < 1 && countBelow(value / (1 - bound)) <= j);
  return Array.from(eigenvalues).findIndex(isBeyond) + 1;
}
