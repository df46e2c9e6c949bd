// Refuses a model that is too large before any work is done on it.
import { lanczosRoom } from '../eigen/lanczos';
import { DOFS_OF_KIND } from '../model/dofs';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';

/** The Lanczos basis, the modes, and their copies on the way out. */
export function modeBytes(dofs: number, modes: number): number {
  return 8 * dofs * (Math.min(lanczosRoom(modes), dofs) + 3 * Math.min(modes, dofs));
}

export function checkSize(model: Model): void {
  const perPoint = DOFS_OF_KIND[model.kind].length;
  let dofs = perPoint * (model.nodes.length - model.supports.length);
  for (const { type, divisions = 1, releases } of model.members) {
    if (type !== 'truss')
      dofs += perPoint * (divisions - 1) + (releases?.from?.length ?? 0) + (releases?.to?.length ?? 0);
  }
  if (dofs <= LIMITS.dofs) return;
  // The factor of a building frame grows as the 4/3 power of its joints' DOFs.
  const bytes = modeBytes(dofs, 50) + 1500 * dofs + 100 * (perPoint * model.nodes.length) ** (4 / 3);
  throw new InputError({ code: 'structure.tooManyDofs', dofs, limit: LIMITS.dofs, bytes });
}
