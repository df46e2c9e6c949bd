// The lowest modes of a frame, from the cache or by Lanczos, with the evidence for them.
import { lowestEigenpairs } from '../eigen/lowest';
import { bytesInUse, HEAP_BYTES, type Arena } from '../kernels/memory';
import { Matrix } from '../linalg/matrix';
import { storageFor } from '../linalg/multifrontal';
import { InputError } from '../model/problems';
import type { ReportProgress } from '../presentation/progress';
import type { Assembly } from './assembly';
import { polish, type Modes } from './polish';
import { modeBytes } from './size';
import { SOLVER_VERSION, type DerivedStore } from './store';

export type { Modes };

function checkMemory(assembly: Assembly, count: number): void {
  const { factorBytes, stackBytes, largest } = storageFor(assembly.pencil.symbolic);
  const bytes = factorBytes + Math.max(stackBytes + 8 * largest ** 2, modeBytes(assembly.structure.size, count));
  if (bytes < HEAP_BYTES - bytesInUse()) return;
  throw new InputError({ code: 'structure.tooMuchMemory', dofs: assembly.structure.size, bytes, heap: HEAP_BYTES });
}

/** At least `count` modes, unless the frame has fewer. */
export function solveModes(arena: Arena, assembly: Assembly, count: number, report?: ReportProgress): Modes {
  checkMemory(assembly, count);
  const { shift, factor } = assembly.stabilised(report);
  const onProgress = (stage: string, fraction: number): void =>
    report?.(stage === 'counting' ? 'Counting modes' : 'Solving modes', fraction);
  return polish(assembly, lowestEigenpairs(arena, assembly.pencil, { count, shift, factor, onProgress }));
}

/** Names K and M exactly, and nothing else. Take it before the frame is stabilised, which may add to K. */
export function matricesKey({ matrices: { stiffness, mass } }: Assembly, store: DerivedStore): string {
  return store.key([SOLVER_VERSION, stiffness.start, stiffness.column, stiffness.values, mass.values]);
}

export interface Cache {
  readonly store: DerivedStore;
  readonly matricesKey: string;
}

export function cachedModes(
  arena: Arena,
  assembly: Assembly,
  count: number,
  cache?: Cache,
  report?: ReportProgress,
): Modes & { cached: boolean } {
  const key = cache?.store.key(['modes', cache.matricesKey]) ?? '';
  const stored = cache?.store.load(key);
  if (stored) {
    const cutoff = stored.cutoff[0];
    const errorBound = stored.errorBound[0];
    const rounding = stored.rounding[0];
    const { eigenvalues } = stored;
    if (eigenvalues.length >= count || cutoff === Infinity) {
      const shapes = Matrix.of(arena, assembly.structure.size, eigenvalues.length, stored.shapes);
      return { eigenvalues, shapes, cutoff, errorBound, rounding, accountedFor: true, cached: true };
    }
  }
  const modes = solveModes(arena, assembly, count, report);
  if (modes.accountedFor) {
    cache?.store.save(key, {
      eigenvalues: modes.eigenvalues,
      shapes: modes.shapes.data.subarray(0, modes.shapes.rows * modes.shapes.columns),
      cutoff: Float64Array.of(modes.cutoff),
      errorBound: Float64Array.of(modes.errorBound),
      rounding: Float64Array.of(modes.rounding),
    });
  }
  return { ...modes, cached: false };
}
