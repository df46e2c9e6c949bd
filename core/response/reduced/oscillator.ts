// q̈ + c·q̇ + ω²·q = f(t), stepped exactly for an f that is linear between samples (Nigam and Jennings).
// The coefficients come from an exponential, not their closed form, so one path serves ω = 0, ω·dt ≪ 1 and ζ ≥ 1.
import { withScratch } from '../../kernels/memory';
import { Matrix } from '../../linalg/matrix';
import { exponentialLessIdentity } from './exponential';

/** The change in q or in q̇ over a step, per unit of q, q̇, f and the rise in f. */
interface Change {
  readonly perDisplacement: number;
  readonly perVelocity: number;
  readonly perForce: number;
  readonly perRise: number;
}

export class Oscillator {
  private q = 0;
  private v = 0;
  private readonly changes: { readonly displacement: Change; readonly velocity: Change };

  constructor(
    private readonly eigenvalue: number,
    private readonly rate: number,
    dt: number,
  ) {
    // In the state (s·q, q̇, f/s, Δf/s) the matrix is balanced.
    const s = Math.max(Math.sqrt(eigenvalue), 1 / dt);
    this.changes = withScratch((scratch) => {
      const system = Matrix.of(scratch, 4, 4, [0, -eigenvalue / s, 0, 0, s, -rate, 0, 0, 0, s, 0, 0, 0, 0, 1 / dt, 0]);
      const change = exponentialLessIdentity(scratch, system, dt);
      const changeIn = (row: number, scale: number): Change => ({
        perDisplacement: (change.get(row, 0) * s) / scale,
        perVelocity: change.get(row, 1) / scale,
        perForce: (change.get(row, 2) * (1 / s)) / scale,
        perRise: (change.get(row, 3) * (1 / s)) / scale,
      });
      return { displacement: changeIn(0, s), velocity: changeIn(1, 1) };
    });
  }

  /** Writes q, q̇ and q̈ at the next samples. `force` has one sample more than they, where the next call starts. */
  advance(force: Float64Array, displacement: Float64Array, velocity: Float64Array, acceleration: Float64Array): void {
    const { eigenvalue, rate, changes } = this;
    const { perDisplacement: qq, perVelocity: qv, perForce: qf, perRise: qd } = changes.displacement;
    const { perDisplacement: vq, perVelocity: vv, perForce: vf, perRise: vd } = changes.velocity;
    let { q, v } = this;
    for (let i = 0; i < displacement.length; i++) {
      const f = force[i];
      const d = force[i + 1] - f;
      displacement[i] = q;
      velocity[i] = v;
      acceleration[i] = f - rate * v - eigenvalue * q;
      const next = q + qq * q + qv * v + (qf * f + qd * d);
      v = v + vv * v + vq * q + (vf * f + vd * d);
      q = next;
    }
    // Free vibration would otherwise die away into subnormal numbers, which are very slow.
    this.q = Math.abs(q) < 1e-150 ? 0 : q;
    this.v = Math.abs(v) < 1e-150 ? 0 : v;
  }
}
