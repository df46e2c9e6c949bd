import * as z from 'zod';
import type { BandResult } from '../../core/design/band';
import type { MapResult } from '../../core/design/map';
import type { RemovalResult } from '../../core/design/removal';
import type { SensitivityResult } from '../../core/design/sensitivity';
import type { TargetResult } from '../../core/design/target';
import { LIMITS } from '../../core/model/limits';
import { parameterSchema } from '../../core/parameters/parameters';

const model = z.unknown();
const count = z.int().min(1).max(LIMITS.modes);
const alpha = z.number().min(-1).max(LIMITS.alpha);
const parameters = z.array(parameterSchema).min(1).max(LIMITS.parameters);
const axis = z.object({ parameter: z.int().min(0), alphas: z.array(alpha).min(1) });

const search = z.object({
  model,
  parameters,
  /** For each parameter, the α it is held at, or null where it takes the α sought. */
  line: z.array(alpha.nullable()).optional(),
  range: z.tuple([alpha, alpha]).optional(),
});

export const DESIGN_INPUTS = {
  map: z.object({
    model,
    parameters,
    x: axis,
    y: axis,
    held: z.array(alpha).optional(),
    count,
    follow: z.boolean().default(false),
  }),
  sensitivity: z.object({
    model,
    mode: count,
    property: z.enum(['depth', 'width', 'E']).default('depth'),
    rank: z.enum(['period', 'weight']).default('period'),
  }),
  target: search.extend({ mode: count, period: z.number().positive() }),
  /** `band` is in Hz. */
  avoid: search.extend({ band: z.tuple([z.number().min(0), z.number().positive()]) }),
  removal: z.object({ model, members: z.array(z.string()).min(1), mode: count.default(1), count }),
} as const;

type Timed<Result> = Result & { readonly seconds: number };

export interface DesignResults {
  map: Timed<MapResult>;
  sensitivity: Timed<SensitivityResult>;
  target: Timed<TargetResult>;
  avoid: Timed<BandResult>;
  removal: Timed<RemovalResult>;
}
