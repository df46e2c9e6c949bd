// Every root of a typed equation in a circle: clear the poles, count, iterate, and confirm each multiplicity.
import { ConvergenceError } from '../eigen/convergence';
import { distance, modulus, type Circle, type Complex } from '../linalg/complex';
import type { Message } from '../presentation/message';
import { aberth, type AberthResult, type PathPoint } from './aberth';
import { Analytic } from './analytic';
import { Evaluator } from './arithmetic/evaluator';
import { Budget } from './budget';
import { findContour, tooMany, type Contour } from './contour';
import { EquationError } from './equation/error';
import { Formula } from './equation/formula';
import { parseEquation } from './equation/parser';
import { QuotientBuilder, raised, type Factors } from './equation/quotient';
import { EQUATION_LIMITS } from './limits';
import { cancelledByPoles } from './poles';
import type { Cluster } from './settle';

/** `paper` is the iteration as published, which the roots outside the circle can lead astray. */
export type RootMethod = 'auto' | 'paper';

export interface RootsRequest extends Circle {
  readonly method?: RootMethod;
  readonly withPaths?: boolean;
  /** In place of `EQUATION_LIMITS.work`. */
  readonly mostWork?: number;
  readonly report?: (stage: string, fraction: number) => void;
}

export interface Root extends Complex {
  readonly multiplicity: number;
  /** The radius of the small circle on which the multiplicity was confirmed. */
  readonly errorBound: number;
}

export interface RootsResult extends Circle {
  /** With multiplicity. */
  readonly count: number;
  /** By distance from the centre, then anticlockwise. */
  readonly roots: Root[];
  readonly method: RootMethod;
  /** The argument principle, with poles cleared. The radius is a little wider where a root lies close to the circle. */
  readonly contour: { readonly radius: number; readonly count: number; readonly points: number };
  /** Of the contour's count, the zeros that only cancel poles. */
  readonly cancelled: number;
  readonly iterations: number;
  readonly pullBacks: number;
  /** The most that an evaluation needed; 53 is double precision. */
  readonly bits: number;
  /** Of each estimate. `root` is its index in `roots`; null where it ends outside the circle or on a pole. */
  readonly paths: { readonly points: PathPoint[]; readonly root: number | null }[];
  readonly warnings: Message[];
}

/** The contour is never wider than the circle by more than this. */
const WIDEST = 1.06;

interface Search extends AberthResult {
  readonly contour: Contour;
  /** Per cluster, its multiplicity once poles are allowed for. */
  readonly net: Map<Cluster, number>;
}

function search(
  builder: QuotientBuilder,
  evaluator: Evaluator,
  factors: Factors,
  request: RootsRequest,
  widest: number,
): Search {
  const { radius, method = 'auto', withPaths = false, report } = request;
  const numerator = new Analytic(evaluator, builder.vanishingPart(factors), radius);
  const denominator = new Analytic(evaluator, builder.vanishingPart(raised(factors, -1)), radius);
  const contour = findContour(numerator, request, widest, (fraction) => report?.('Counting roots', fraction));
  const onProgress = (fraction: number): void => report?.('Finding roots', fraction);
  const found = aberth(numerator, contour, { withOuterPull: method === 'auto', withPaths, onProgress });
  if (found.unsettled > 0) {
    throw new ConvergenceError({
      code: 'roots.unsettled',
      unsettled: found.unsettled,
      count: contour.count,
      iterations: found.iterations,
      method,
    });
  }
  const net = found.clusters.map((cluster, j) => {
    report?.('Clearing poles', j / found.clusters.length);
    return [cluster, cluster.multiplicity - cancelledByPoles(numerator, denominator, cluster)] as const;
  });
  return { ...found, contour, net: new Map(net) };
}

/** How wide the contour may be without meeting a point such as 0 in sin(1/z), where roots can gather without end. */
function clearance(builder: QuotientBuilder, evaluator: Evaluator, { center, radius }: Circle): number {
  let widest = WIDEST * radius;
  for (const { argument, span } of builder.nested) {
    const inner = Math.sqrt(radius * widest);
    const poles = search(builder, evaluator, raised(argument, -1), { center, radius: inner }, widest).net;
    for (const [pole, order] of poles) {
      const away = distance(pole.center, center);
      if (order > 0 && away <= radius + pole.radius) {
        throw new EquationError({ code: 'roots.essentialSingularity', at: cleaned(pole) }, span);
      }
      if (order > 0) widest = Math.min(widest, (radius + away) / 2);
    }
    widest = Math.min(widest, inner);
  }
  return widest;
}

/** A part that is only rounding becomes 0. */
function cleaned({ center, radius }: Cluster): Complex {
  const clean = (part: number): number => (Math.abs(part) < radius / 50 ? 0 : part);
  return { re: clean(center.re), im: clean(center.im) };
}

function checkCircle({ center, radius }: Circle): void {
  const { smallestRadius, largestRadius } = EQUATION_LIMITS;
  if (!(radius >= smallestRadius && radius <= largestRadius))
    throw new EquationError({ code: 'roots.radiusOutOfRange', least: smallestRadius, most: largestRadius });
  if (!(radius >= 1e-8 * modulus(center))) throw new EquationError({ code: 'roots.radiusLostInCentre' });
}

function inOrder(clusters: readonly Cluster[], center: Complex): Cluster[] {
  const place = (cluster: Cluster): { away: number; angle: number } => {
    const { re, im } = cleaned(cluster);
    const angle = Math.atan2(im - center.im, re - center.re);
    return { away: distance(cluster.center, center), angle: angle < 0 ? angle + 2 * Math.PI : angle };
  };
  return [...clusters].sort((first, second) => {
    const a = place(first);
    const b = place(second);
    return Math.abs(a.away - b.away) > first.radius + second.radius ? a.away - b.away : a.angle - b.angle;
  });
}

function edgeWarnings(roots: readonly Root[], { center, radius }: Circle): Message[] {
  const onEdge = roots.filter((root) => distance(root, center) >= radius - root.errorBound);
  if (onEdge.length === 0) return [];
  const { re, im } = onEdge[0];
  return [{ code: 'roots.onTheCircle', count: onEdge.length, first: { re, im } }];
}

/** Throws an EquationError for what cannot be solved as typed, and a ConvergenceError if any root is not found. */
export function findRoots(equation: string, request: RootsRequest): RootsResult {
  const { center, radius, method = 'auto' } = request;
  const expression = parseEquation(equation);
  checkCircle(request);
  const evaluator = new Evaluator(new Formula(), Math.min(radius, 1), new Budget(request.mostWork));
  const builder = new QuotientBuilder(evaluator);
  const factors = builder.build(expression);
  if (evaluator.vanishes(builder.vanishingPart(factors))) throw new EquationError({ code: 'roots.identity' });

  const found = search(builder, evaluator, factors, request, clearance(builder, evaluator, request));
  const { contour, net, iterations, pullBacks } = found;
  const inside = found.clusters.filter(
    (cluster) => net.get(cluster) && distance(cluster.center, center) <= radius + cluster.radius,
  );
  const index = new Map<Cluster | undefined, number>();
  const roots = inOrder(inside, center).map((cluster, j) => {
    index.set(cluster, j);
    return { ...cleaned(cluster), multiplicity: net.get(cluster) as number, errorBound: cluster.radius };
  });
  const count = roots.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  if (count > EQUATION_LIMITS.roots) throw tooMany(count);
  const hasVariable = [...factors.keys()].some((term) => !evaluator.formula.isConstant(term));
  return {
    count,
    roots,
    center,
    radius,
    method,
    contour: { radius: contour.radius, count: contour.count, points: contour.points },
    cancelled: [...net.values()].reduce((left, multiplicity) => left - multiplicity, contour.count),
    iterations,
    pullBacks,
    bits: evaluator.bitsUsed,
    paths: found.paths.map(({ points, root }) => ({ points, root: index.get(root) ?? null })),
    warnings: hasVariable ? edgeWarnings(roots, request) : [{ code: 'roots.noVariable' }],
  };
}
