// The Durand–Kerner–Aberth iteration of Usuki et al., on all n roots in the contour at once:
//   zᵢ ← zᵢ − 1/(T′/T − g′ − Σ 1/(zᵢ − zⱼ))
// The paper's (7) lacks g′, the pull of the roots outside. With it this is Aberth's iteration on a polynomial.
// The estimates still moving, and the multiplicities of the roots found, always add up to n.
import { distance, minus, modulus, plus, polar, reciprocal, scaled, times, type Complex } from '../linalg/complex';
import { Random } from '../linalg/random';
import type { Analytic } from './analytic';
import { TERM_WORK } from './budget';
import type { Contour } from './contour';
import { resolution, ROUGH, settle, type Cluster } from './settle';
import { startsNearRoots, startsOnCircle } from './starts';

export interface AberthOptions {
  /** False leaves g′ out, as the paper does. */
  readonly withOuterPull: boolean;
  readonly withPaths: boolean;
  readonly onProgress?: (fraction: number) => void;
}

export interface PathPoint extends Complex {
  readonly iteration: number;
  /** The estimate left the circle at the point before, and was pulled back to this one. */
  readonly isPulledBack: boolean;
}

export interface Path {
  readonly points: PathPoint[];
  /** Where it ends. */
  root?: Cluster;
}

export interface AberthResult {
  readonly clusters: Cluster[];
  /** Estimates that found no root. */
  readonly unsettled: number;
  readonly iterations: number;
  readonly pullBacks: number;
  readonly paths: Path[];
}

interface Estimate {
  z: Complex;
  isSettled: boolean;
  /** The last point, and Newton's correction there. */
  last?: { readonly z: Complex; readonly correction: Complex };
  /** After a vain attempt to settle, the next waits until the correction is below this, or for some iterations. */
  retryBelow: number;
  retryAt: number;
  strayed: number;
  readonly path: Path;
}

/** A multiple root draws its estimates in only linearly. They leap to it once this near, or after this many iterations. */
const LEAP_WITHIN = 1e-4;
const LEAP_AFTER = 40;
const MANY = 200;
/** Of all paths together, about. */
const PATH_POINTS = 60_000;

class Iteration {
  readonly clusters: Cluster[] = [];
  readonly estimates: Estimate[];
  moving: Estimate[];
  count = 0;
  pullBacks = 0;
  private readonly random = new Random();

  constructor(
    private readonly f: Analytic,
    private readonly contour: Contour,
    private readonly options: AberthOptions,
  ) {
    const starts =
      options.withOuterPull && contour.count > MANY ? startsNearRoots(f, contour) : startsOnCircle(contour);
    this.moving = this.estimates = starts.map((z) => ({
      z,
      isSettled: false,
      last: undefined,
      retryBelow: Infinity,
      retryAt: 0,
      strayed: 0,
      path: { points: [] },
    }));
    for (const estimate of this.estimates) this.record(estimate, estimate.z);
  }

  sweep(): void {
    this.count++;
    for (const estimate of this.moving) if (!estimate.isSettled) this.advance(estimate);
  }

  /** T′/T without the roots outside and the roots found. */
  private deflated(z: Complex, ratio: Complex): Complex {
    const { budget } = this.f.evaluator;
    budget.spend(this.clusters.length * TERM_WORK);
    let { re, im } = this.options.withOuterPull ? minus(ratio, this.contour.outerPull(z, budget)) : ratio;
    for (const { center, multiplicity } of this.clusters) {
      const x = z.re - center.re;
      const y = z.im - center.im;
      const weight = multiplicity / (x * x + y * y);
      re -= weight * x;
      im += weight * y;
    }
    return { re, im };
  }

  /** Σ 1/(zᵢ − zⱼ) */
  private repulsion({ z }: Estimate): Complex {
    this.f.evaluator.budget.spend(this.moving.length * TERM_WORK);
    let re = 0;
    let im = 0;
    for (const other of this.moving) {
      const x = z.re - other.z.re;
      const y = z.im - other.z.im;
      const square = x * x + y * y;
      if (square === 0) continue;
      re += x / square;
      im -= y / square;
    }
    return { re, im };
  }

  private advance(estimate: Estimate): void {
    const { z, last } = estimate;
    let sample = this.f.quickly(z, ROUGH);
    // The stopping test: T is lost in its own rounding. If that is cancellation and no root, more bits carry on.
    if (!sample && this.trySettling(estimate, z, 1, last ? modulus(last.correction) : 0)) return;
    sample ??= this.f.at(z, ROUGH);
    if (!sample)
      return this.moveTo(estimate, plus(z, polar(resolution(z, this.contour.radius), 3 * this.random.next())));

    const ratio = this.deflated(z, sample.ratio);
    const correction = reciprocal(ratio);
    const size = modulus(correction);
    if (size < resolution(z, this.contour.radius) && this.trySettling(estimate, z, 1, size)) return;
    if (last && this.tryLeaping(estimate, correction, last)) return;
    estimate.last = { z, correction };
    this.moveTo(estimate, minus(z, reciprocal(minus(ratio, this.repulsion(estimate)))));
  }

  /** Near an m-fold root T/T′ ≈ (z − α)/m, so two points tell m and α. */
  private tryLeaping(estimate: Estimate, correction: Complex, last: NonNullable<Estimate['last']>): boolean {
    const slope = times(minus(estimate.z, last.z), reciprocal(minus(correction, last.correction)));
    const multiplicity = Math.round(slope.re);
    const size = modulus(correction);
    return (
      multiplicity > 1 &&
      distance(slope, { re: multiplicity, im: 0 }) < 0.05 * multiplicity &&
      (multiplicity * size < LEAP_WITHIN * this.contour.radius || this.count > LEAP_AFTER) &&
      this.trySettling(estimate, minus(estimate.z, scaled(correction, multiplicity)), multiplicity, size)
    );
  }

  private trySettling(estimate: Estimate, start: Complex, guess: number, size: number): boolean {
    if (size >= estimate.retryBelow && this.count < estimate.retryAt) return false;
    estimate.retryBelow = size / 8;
    estimate.retryAt = this.count + 10 + this.count / 2;
    const { center, radius } = this.contour;
    const ratio = (z: Complex, tolerance: number): Complex | undefined => {
      const sample = distance(z, center) < radius ? this.f.at(z, tolerance) : undefined;
      return sample && this.deflated(z, sample.ratio);
    };
    const cluster = settle(ratio, start, guess, radius);
    if (!cluster || cluster.multiplicity > this.moving.length) return false;

    this.clusters.push(cluster);
    const away = this.moving.map(({ z }) => distance(z, cluster.center));
    for (let copy = 0; copy < cluster.multiplicity; copy++) {
      const nearest = away.reduce((best, value, j) => (value < away[best] ? j : best), 0);
      away[nearest] = Infinity;
      const member = this.moving[nearest];
      member.isSettled = true;
      member.path.root = cluster;
      this.record(member, cluster.center);
    }
    this.moving = this.moving.filter(({ isSettled }) => !isSettled);
    return estimate.isSettled;
  }

  private moveTo(estimate: Estimate, z: Complex): void {
    const { center, radius } = this.contour;
    const reach = distance(z, center) / radius;
    if (reach <= 1) return this.record(estimate, (estimate.z = z));
    if (Number.isFinite(reach)) this.record(estimate, z);
    this.pullBacks++;
    estimate.last = undefined;
    // The paper's (17), made free of scale: the mirror image in the circle. A habitual stray starts anew, at random.
    const offset =
      ++estimate.strayed % 3 > 0 && Number.isFinite(reach) && this.options.withOuterPull
        ? scaled(minus(z, center), 1 / reach ** 2)
        : polar(radius * Math.sqrt(Math.abs(this.random.next())), Math.PI * this.random.next());
    this.record(estimate, (estimate.z = plus(center, offset)), true);
  }

  private record({ path, isSettled }: Estimate, { re, im }: Complex, isPulledBack = false): void {
    if (!this.options.withPaths) return;
    // Each doubling of the iteration count gets an equal share of the points.
    const stride = Math.ceil((this.count * this.contour.count) / (PATH_POINTS / 8));
    if (isSettled || stride <= 1 || this.count % stride === 0)
      path.points.push({ re, im, iteration: this.count, isPulledBack });
  }
}

export function aberth(f: Analytic, contour: Contour, options: AberthOptions): AberthResult {
  const iteration = new Iteration(f, contour, options);
  const n = contour.count;
  // The estimates of a tight cluster close in on it by only 1 − 2/n an iteration.
  const most = options.withOuterPull ? 500 + 40 * n : 1000;
  while (iteration.moving.length > 0 && iteration.count < most) {
    iteration.sweep();
    options.onProgress?.(Math.max(1 - iteration.moving.length / n, 1 - Math.exp((-3 * iteration.count) / n)));
  }
  const { clusters, moving, count, pullBacks, estimates } = iteration;
  const paths = options.withPaths ? estimates.map(({ path }) => path) : [];
  return { clusters, unsettled: moving.length, iterations: count, pullBacks, paths };
}
