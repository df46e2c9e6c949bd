// Sweeps.
import type { Quote, Quoted } from '../phrases';

export const REANALYSIS = {
  'reanalysis.atAlpha': ({ alpha, said }: { alpha: number; said: Quoted }, quote: Quote): string =>
    `At α = ${alpha}: ${quote(said)}`,
};
