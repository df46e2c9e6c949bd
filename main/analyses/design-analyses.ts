// Which member to change, by how much, and what if it is lost.
import { avoidBand } from '../../core/design/band';
import { withRoomToFollow } from '../../core/design/followed-study';
import { checkMap, mapModes } from '../../core/design/map';
import { removeInTurn } from '../../core/design/removal';
import { sensitivities } from '../../core/design/sensitivity';
import { findTarget } from '../../core/design/target';
import { parseModel } from '../../core/model/parse';
import { InputError } from '../../core/model/problems';
import type { Baseline } from '../../core/reanalysis/baseline';
import type { Analysis } from './context';
import { stopwatch } from './stopwatch';

function timed<Result>(work: () => Result): Result & { seconds: number } {
  const lap = stopwatch();
  return { ...work(), seconds: lap() };
}

export const map: Analysis<'map'> = ({ model, ...request }, { held, report, scratch }) =>
  timed(() => {
    const { count, follow, parameters } = request;
    checkMap(request);
    const solve = (modes: number): { baseline: Baseline } => held.baseline(model, modes, report, parameters);
    const { baseline } = follow ? withRoomToFollow(count, solve) : solve(count);
    return mapModes(scratch, baseline, request, report);
  });

export const sensitivity: Analysis<'sensitivity'> = ({ model, ...request }, { held, report }) =>
  timed(() => sensitivities(held.baseline(model, request.mode, report).baseline, request, report));

export const target: Analysis<'target'> = ({ model, ...request }, { held, report, scratch }) =>
  timed(() =>
    findTarget(scratch, held.baseline(model, request.mode, report, request.parameters).baseline, request, report),
  );

export const avoid: Analysis<'avoid'> = ({ model, ...request }, { held, report, scratch }) =>
  timed(() =>
    avoidBand(scratch, (count) => held.baseline(model, count, report, request.parameters).baseline, request, report),
  );

export const removal: Analysis<'removal'> = ({ model, members: named, mode, count }, { held, report }) =>
  timed(() => {
    const members = named ?? parseModel(model).members.map(({ id }) => id);
    if (members.length === 0) throw new InputError({ code: 'studies.noMembers' });
    return removeInTurn(held.baseline(model, Math.max(count, mode), report).baseline, { members, mode }, report);
  });
