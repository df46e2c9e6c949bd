// The least and the most of every number in the results of several load cases, however the results are laid out.

/** The same layout, with a case's id for each number. It is null where all the cases give the same. */
export type Governing<Values> = Values extends number
  ? string | null
  : { readonly [Key in keyof Values]: Governing<Values[Key]> };

export interface Extremes<Values> {
  readonly least: Values;
  readonly leastCase: Governing<Values>;
  readonly most: Values;
  readonly mostCase: Governing<Values>;
}

/** The layout of the first, with each number made from those at its place in all. Text is kept as it is. */
function merged(each: readonly unknown[], merge: (values: number[]) => unknown): unknown {
  const [first] = each;
  if (typeof first === 'number') return merge(each as number[]);
  if (typeof first !== 'object' || first === null) return first;
  const at = (key: string | number): unknown =>
    merged(
      each.map((one) => (one as Record<string, unknown>)[key]),
      merge,
    );
  if (Array.isArray(first)) return first.map((_, index) => at(index));
  return Object.fromEntries(Object.keys(first).map((key) => [key, at(key)]));
}

const lowest = (values: number[]): number => Math.min(...values);
const highest = (values: number[]): number => Math.max(...values);

/** `each` has one result for each of `cases`. Of cases that tie, the first governs. */
export function extremesOf<Values>(cases: readonly string[], each: readonly Values[]): Extremes<Values> {
  const governing = (extreme: typeof lowest): Governing<Values> =>
    merged(each, (values) =>
      lowest(values) === highest(values) ? null : cases[values.indexOf(extreme(values))],
    ) as Governing<Values>;
  return {
    least: merged(each, lowest) as Values,
    leastCase: governing(lowest),
    most: merged(each, highest) as Values,
    mostCase: governing(highest),
  };
}

/** Of each number, the one furthest from zero, with its sign. */
export const largestOf = <Values>(each: readonly Values[]): Values =>
  merged(each, (values) => values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a))) as Values;
