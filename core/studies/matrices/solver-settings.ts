// What a user chooses about a matrix problem. The command line and the interface both make their controls from this.
import * as z from 'zod';

export const EIGEN_METHODS = ['auto', 'jacobi', 'lanczos', 'householder', 'arnoldi'] as const;
export const POLYNOMIAL_METHODS = ['auto', 'companion', 'power'] as const;
export const SPECTRUM_ENDS = ['smallest', 'largest'] as const;

/** Kuroda's table 3-1, but for the switch that turns balancing on and off. Each is automatic when left out. */
export const SOLVER_SETTINGS = {
  maxIterations: {
    label: 'Iterations',
    min: 1,
    max: 1e7,
    integer: true,
    help: 'the most sweeps, QR steps on one eigenvalue, restarts or power steps',
  },
  tolerance: {
    label: 'Tolerance',
    min: 1e-16,
    max: 1e-2,
    integer: false,
    help: 'the relative size at which an off-diagonal entry or a residual counts as zero',
  },
  elimination: {
    label: 'Elimination',
    min: 0,
    max: 1,
    integer: false,
    help: 'QR skips eliminating an entry below this share of the tolerance',
  },
  subspace: {
    label: 'Subspace',
    min: 2,
    max: 4000,
    integer: true,
    help: 'the order of the small matrix of Lanczos and Arnoldi',
  },
  reorthogonalise: {
    label: 'Reorthogonalise',
    min: 0.01,
    max: 0.9,
    integer: false,
    help: 'orthogonalise a vector again when less than this share of it is left',
  },
  balanceLoops: { label: 'Balance loops', min: 1, max: 10_000, integer: true, help: 'the most loops of one balancing' },
  subspaceBalances: {
    label: 'Subspace balances',
    min: 0,
    max: 100,
    integer: true,
    help: "how often Arnoldi's small matrix is balanced",
  },
} as const;
export type SolverSettingName = keyof typeof SOLVER_SETTINGS;

const numbers = Object.fromEntries(
  Object.entries(SOLVER_SETTINGS).map(([name, { min, max, integer }]) => [
    name,
    (integer ? z.int() : z.number()).min(min).max(max).optional(),
  ]),
) as Record<SolverSettingName, z.ZodOptional<z.ZodNumber>>;

export const solverSettingsSchema = z.object({ ...numbers, balance: z.boolean().optional() });
export type SolverSettings = z.output<typeof solverSettingsSchema>;
