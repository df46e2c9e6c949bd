// Damping and dampers.
import { nameList, suggestion } from '../phrases';
import { ownerName, type Place } from '../places';

const oscillating = (count: number): string => (count === 1 ? '1 mode oscillates' : `${count} modes oscillate`);

export const DAMPING = {
  'damping.repeatedAnchor': ({ mode }: { mode: number }): string =>
    `Mode ${mode} has the frequency of mode ${mode - 1}, so Caughey damping gives it the same ratio.`,
  'damping.negativeSeries': ({ frequency, ratio }: { frequency: number; ratio: number }): string =>
    `The Caughey series gives negative damping at ${frequency.toPrecision(3)} Hz, where the motion would grow without bound. ` +
    `Such modes get the last ratio, ${ratio}, instead. An even number of ratios usually avoids this.`,
  'damping.anchorBeyondModes': ({ anchor, modes }: { anchor: number; modes: number }): string =>
    `The damping is anchored on mode ${anchor}, but the model has only ${modes === 1 ? '1 mode' : `${modes} modes`}. ` +
    'Anchor it on lower modes, or use modal damping.',
  'damping.rigidAnchors': ({ modes }: { modes: readonly number[] }): string =>
    `Rayleigh damping is anchored on modes ${modes.join(' and ')}, which have zero frequency. Anchor it on flexible modes, or support the structure.`,

  'damping.idleDashpotEnds': ({ ids }: { ids: readonly string[] }): string =>
    `An end of dashpot ${nameList(ids)} has neither stiffness nor mass in its direction, so it was taken as fixed. ` +
    'If it should move, give it a small mass.',
  'damping.dashpotOnMechanism': ({ id, place }: { id: string; place: Place }): string =>
    `Dashpot "${id}" acts on a motion of ${ownerName(place)} that has neither stiffness nor mass. Give it a small mass, or hold it.`,

  'damping.none': (): string => 'The model has no damping and no dashpot, so every damping ratio is 0.',
  /** `searched` is the number of undamped modes that were looked among, where others may oscillate too. */
  'damping.fewerOscillate': ({
    found,
    asked,
    searched,
  }: {
    found: number;
    asked: number;
    searched?: number;
  }): string => {
    const among = searched === undefined ? '' : ` among the lowest ${searched}`;
    return found
      ? `Only ${oscillating(found)}${among}; ${asked} were asked for.`
      : `No mode oscillates${among}: every root is real.`;
  },
  'damping.crowdedRealRoots': ({ root }: { root: number }): string =>
    `Stiffness-proportional damping gives each very high mode a real root just beyond ${root.toPrecision(4)}. Those are not all listed.`,

  'damping.unknownLink': ({ id, known }: { id: string; known: readonly string[] }): string =>
    `There is no link "${id}".${suggestion(id, known) || ' A dashpot is a link with c; add one where the damper goes.'}`,
  'damping.mixedDashpots': (): string => 'Rotational and translational dashpots cannot share one c. Size them apart.',
  'damping.unknownNode': ({ id, known }: { id: string; known: readonly string[] }): string =>
    `There is no node "${id}".${suggestion(id, known)}`,
  'damping.watchedDofHeld': ({ node, dof }: { node: string; dof: string }): string =>
    `Node "${node}" does not move in ${dof}. Watch a DOF that is free.`,
  'damping.watchedUnsupported': (): string =>
    'The structure is free to move, so a force on it has no static displacement to compare with. Support it.',
  'damping.nothingWatched': (): string => 'To lower the resonant peak, name the node and DOF to watch.',
  'damping.emptyRange': ({ from, to }: { from: number; to: number }): string =>
    `The range of c runs from ${from} to ${to}. Its end must be above its start.`,
  'damping.noSuchMode': ({ mode, found }: { mode: number; found: number }): string =>
    `Without these dashpots only ${oscillating(found)}, so there is no mode ${mode} to damp.`,
  'damping.dashpotsAtRest': (): string =>
    'None of the lowest modes moves these dashpots, so they add no damping. Put them between nodes that move apart.',
  'damping.noDifference': (): string =>
    'These dashpots make no difference to what is being optimised, so the best value means nothing. Choose another mode or place.',
  'damping.bestAtEnd': ({ end }: { end: 'lowest' | 'highest' }): string =>
    `The best value is the ${end} of the range, so a ${end === 'highest' ? 'higher' : 'lower'} c may do better. Widen the range.`,
};
