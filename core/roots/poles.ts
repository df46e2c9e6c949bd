// A zero of N that is also one of D is a root of N/D only as far as N's order there is the higher. A true root can lie
// far closer to a pole than a double can show (e⁻ᶻ away, in tan z = eᶻ), so the pole is first located to many bits.
import { plus, polar } from '../linalg/complex';
import type { Analytic } from './analytic';
import { magnitudeOf, narrowed, type WideDisc } from './arithmetic/wide-disc';
import { EquationError } from './equation/error';
import { countIn, type Cluster } from './settle';

/** How much nearer than the spread of the equation's terms can explain a root must be, to be the pole itself. */
const MARGIN_BITS = 100;

function undecided({ center }: Cluster): EquationError {
  return new EquationError({ code: 'roots.rootOrPole', at: center });
}

/** The order of N's zero exactly at D's zero `pole`. */
function orderAtPole(numerator: Analytic, denominator: Analytic, pole: Cluster): number | undefined {
  const { center, radius, multiplicity } = pole;
  const closeness = MARGIN_BITS + numerator.range(plus(center, polar(1e6 * radius, 1)));
  const bits = 2 ** Math.ceil(Math.log2(closeness + 100));
  if (bits > 2 ** 13) return undefined;
  const wide = numerator.evaluator.arithmetic(bits);
  const exact = (value: WideDisc): WideDisc => ({ ...value, radius: 0n });
  const first = wide.point({ re: radius, im: 0 });
  const offset = (gained: number): WideDisc => ({ ...first, exponent: first.exponent - gained });
  const factor = wide.point({ re: -multiplicity, im: 0 });

  let z = exact(wide.point(center));
  // Each of Newton's steps doubles the bits, of which the small circle had 40.
  for (let gained = 0; gained < closeness + 20; gained += 20 + (gained >> 1)) {
    const point = exact(wide.add(z, offset(gained)));
    const correction = denominator.correction(point, gained + 60, 40 + (gained >> 1));
    if (!correction || magnitudeOf(correction) > magnitudeOf(offset(gained)) + 10) return undefined;
    z = exact(wide.add(point, wide.rounded(wide.multiply(factor, correction))));
  }
  const correction = numerator.correction(exact(wide.add(z, offset(closeness))), closeness + 60, 30);
  if (!correction) return undefined;
  const { re, exponent } = narrowed(wide.multiply(offset(closeness), wide.invert(wide.rounded(correction))));
  return Math.round(re * 2 ** exponent);
}

/** How many of N's zeros in the cluster only cancel poles. */
export function cancelledByPoles(numerator: Analytic, denominator: Analytic, cluster: Cluster): number {
  if (denominator.isConstant) return 0;
  const poles = (radius: number): Cluster | undefined =>
    countIn((z, tolerance) => denominator.at(z, tolerance)?.ratio, { center: cluster.center, radius });
  // A pole that spoils the count lies near the circle's edge, so a smaller circle is clear of it.
  const pole = poles(cluster.radius) ?? poles(cluster.radius / 8);
  if (pole?.multiplicity === 0) return 0;
  const order = pole && orderAtPole(numerator, denominator, pole);
  if (!pole || order === undefined) throw undecided(cluster);
  return Math.min(order, pole.multiplicity, cluster.multiplicity);
}
