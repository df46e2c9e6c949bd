// Loads that count as mass.
import { CarriedMass } from '../elements/beam/carried-mass';
import type { Span } from '../elements/beam/spans';
import { summedStrips, type Strip } from '../elements/beam/strips';
import { toGlobal, type Vector3 } from '../model/geometry';
import { findLoadCase } from '../model/load-cases';
import { hasLumpedMass } from '../model/mass-options';
import type { Model } from '../model/schema';
import { consistentMass, gravity } from '../model/units';
import { forEachMemberLoad, type LineOf } from './member-loads';

/** In the model's mass unit. */
export interface SourcedMass {
  /** By node id. */
  readonly nodal: ReadonlyMap<string, number>;
  /** Per length along the whole of it, by member. */
  readonly added: Float64Array;
  /** The rest of a member's, where it lies. */
  readonly strips: ReadonlyMap<number, readonly Strip[]>;
  /** Per area, by area id. */
  readonly onAreas: ReadonlyMap<string, number>;
}

function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

const positives = <Key>(sums: Map<Key, number>): Map<Key, number> => new Map([...sums].filter(([, sum]) => sum > 0));

/** The sum of some strips, wherever it is positive. */
function netStrips(strips: readonly Strip[]): Strip[] {
  return summedStrips(strips, 0).flatMap((strip) => {
    const { from, to, start, end } = strip;
    if (start <= 0 && end <= 0) return [];
    if (start >= 0 && end >= 0) return strip;
    const zero = from + ((to - from) * start) / (start - end);
    const kept = start > 0 ? { from, to: zero, start, end: 0 } : { from: zero, to, start: 0, end };
    return kept.to > kept.from ? kept : [];
  });
}

/**
 * The net downward loads of the mass sources over g. Self-weight goes with each part's own mass.
 */
export function sourcedMass(model: Model, lineOf: LineOf): SourcedMass {
  const nodal = new Map<string, number>();
  const onAreas = new Map<string, number>();
  const onMembers = new Map<number, Strip[]>();
  for (const { case: id, factor = 1 } of model.massSources) {
    const loadCase = findLoadCase(model, id);
    const perForce = -factor / (gravity(model.units) * consistentMass(model.units));
    for (const { node, fz = 0 } of loadCase.nodal ?? []) addTo(nodal, node, perForce * fz);
    for (const { area, pz = 0 } of loadCase.pressure ?? []) addTo(onAreas, area, perForce * pz);
    forEachMemberLoad(model, loadCase, lineOf, (member, load) => {
      const massOf = (local: Vector3): number => perForce * toGlobal(lineOf(member).axes, local)[2];
      const strips = onMembers.get(member) ?? [];
      onMembers.set(member, strips);
      if (load.kind === 'point')
        strips.push({ from: load.at, to: load.at, start: massOf(load.force), end: massOf(load.force) });
      else if (load.to > load.from)
        strips.push({ from: load.from, to: load.to, start: massOf(load.start), end: massOf(load.end) });
    });
  }
  const added = new Float64Array(model.members.length);
  const strips = new Map<number, Strip[]>();
  for (const [member, own] of onMembers) {
    const net = netStrips(own);
    const { length } = lineOf(member);
    const whole = net.find(({ from, to, start, end }) => from === 0 && to === length && start === end);
    added[member] = whole?.start ?? 0;
    const rest = net.filter((strip) => strip !== whole);
    if (rest.length) strips.set(member, rest);
  }
  return { nodal: positives(nodal), added, strips, onAreas: positives(onAreas) };
}

/** The elements for a member's `strips`. */
export function carriedMasses(model: Model, spans: readonly Span[], strips?: readonly Strip[]): CarriedMass[] {
  if (!strips) return [];
  return spans
    .map((span) => new CarriedMass(span, strips, consistentMass(model.units), hasLumpedMass(model)))
    .filter(({ total }) => total > 0);
}
