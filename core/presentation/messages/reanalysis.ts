// Sweeps.
import type { Quote, Quoted } from '../phrases';

export const REANALYSIS = {
  'reanalysis.atAlpha': ({ alpha, said }: { alpha: number; said: Quoted }, quote: Quote): string =>
    `At α = ${alpha}: ${quote(said)}`,
  'reanalysis.frozenPrestress': ({ case: id }: { case: string }): string =>
    `P-delta: the axial forces of load case "${id}" stay at their baseline values as members change.`,
  'reanalysis.tooLargeForFull': ({ dofs, limit }: { dofs: number; limit: number }): string =>
    `The "full" method is for models of up to ${limit} DOFs, and this one has ${dofs}. Use "auto" or "fresh".`,
  'reanalysis.solvedAfresh': ({ method }: { method: string }): string =>
    `The ${method} method could not vouch for this step, so it was solved afresh.`,
  'reanalysis.noMassLeft': (): string => 'No mass is left, so there are no modes.',
};
