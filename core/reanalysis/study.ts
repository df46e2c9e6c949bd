// A frame solved once, and then for any design of some of its parts.
import { withScratch, type Arena } from '../kernels/memory';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Message } from '../presentation/message';
import type { ReportProgress } from '../presentation/progress';
import type { Step, SweepMethod, Verification } from '../results/results';
import type { ChangeSet, Scope } from '../structure/change-set';
import { instabilityWarnings, modeWarnings, PROMISED_ACCURACY } from '../structure/mode-report';
import { wakesUnknowns } from '../structure/structure';
import type { Baseline } from './baseline';
import { basisFits, cheapestRoute, workloadOf, type Route } from './cost';
import { ChangedPart } from './local/changed-part';
import { Preparation } from './local/preparation';
import type { Reanalysis, ReducedMethod } from './local/reanalysis';
import { solveAfresh, zerosOf, type Solution } from './solution';

export interface StudyRequest {
  readonly scope: Scope;
  readonly method: SweepMethod;
  /** Designs to prepare for, the most extreme ones. Others are served too, by growing the basis if need be. */
  readonly designs: readonly ChangeSet[];
  /** How many designs are likely to be solved, which decides whether preparing pays. */
  readonly expectedSteps: number;
  readonly withShapes: boolean;
  /** Its basis stays out of the cache: it is one of many, each used once. */
  readonly isFleeting?: boolean;
  /** How far a step's error bound may reach. */
  readonly tolerance?: number;
  /** Its designs come from parameters, as the wide method needs. */
  readonly isParametric?: boolean;
  /** How many of those move independently, if more than one. */
  readonly dimensions?: number;
}

/** Up to this many changed DOFs, preparing costs no more than a fresh solve. */
const PLAINLY_LOCAL = 24;
/** The bound of a step where no tolerance is given. The local methods can give none much below it. */
export const USUAL_TOLERANCE = 1e-9;
/** The wide method's bound counts the baseline's rounding up to about this many times. */
const WIDE_ROUNDING = 20;

export class Study {
  readonly changedDofs: number;
  readonly warnings: Message[] = [];
  /** Where an unstable baseline moves freely, which holds for each design that does not cure it. */
  private instability?: Message[];
  private readonly preparation?: Preparation;
  private readonly asked: SweepMethod;
  /** Its steps are for the wide method, and those that come here are solved afresh. */
  protected readonly isWide: boolean = false;

  constructor(
    arena: Arena,
    readonly baseline: Baseline,
    readonly request: StudyRequest,
    report?: ReportProgress,
  ) {
    const { assembly, modes, count, cache } = baseline;
    const { model, size } = assembly.structure;
    const method = (this.asked = request.method);
    const part = ChangedPart.of(assembly.structure, request.scope);
    this.changedDofs = part.unknowns.length;
    if (model.pDelta !== undefined) this.warnings.push({ code: 'reanalysis.frozenPrestress', case: model.pDelta });
    if (method === 'full' && size > LIMITS.denseDofs)
      throw new InputError({ code: 'reanalysis.tooLargeForFull', dofs: size, limit: LIMITS.denseDofs });
    if (method === 'full' || method === 'fresh' || part.unknowns.length === 0 || !modes.accountedFor) return;

    const work = workloadOf(baseline.assembly.structure.size, count, part);
    const { tolerance = USUAL_TOLERANCE, isParametric, expectedSteps, dimensions = 1 } = request;
    let route: Route = method === 'wide' ? 'wide' : 'local';
    if (method === 'auto' && this.changedDofs > PLAINLY_LOCAL) {
      const mayBeWide = isParametric && modes.eigenvalues[0] > 0 && WIDE_ROUNDING * modes.rounding < tolerance;
      route = cheapestRoute(work, assembly.pencil.symbolic, {
        steps: expectedSteps,
        dimensions,
        mayBeLocal: !request.designs.some((design) => wakesUnknowns(assembly.structure, design)),
        tolerance: mayBeWide ? tolerance : undefined,
      });
    }
    if (tolerance < USUAL_TOLERANCE) return;
    this.isWide = route === 'wide';
    if (route !== 'local' || !basisFits(work)) return;
    this.preparation = new Preparation(arena, assembly, part, modes, {
      count,
      withShapes: request.withShapes,
      cache: request.isFleeting ? undefined : cache,
    });
    this.preparation.cover(request.designs, method as ReducedMethod | 'auto', report);
  }

  /** How most steps will be solved. */
  get method(): Step['method'] {
    if (this.isWide) return 'wide';
    if (!this.preparation) return this.asked === 'full' ? 'full' : 'fresh';
    return this.asked === 'auto' ? this.preparation.fasterMethod : this.asked;
  }

  /** After `solve`, its equation stands for that design, unless it was solved afresh. */
  get reanalysis(): Reanalysis | undefined {
    return this.preparation?.reanalysis;
  }

  solve(arena: Arena, design: ChangeSet, report?: ReportProgress): Solution {
    const { baseline, preparation, asked } = this;
    const { assembly, count } = baseline;
    if (design.size === 0) return baseline.solution();
    const afresh = (): Solution =>
      solveAfresh(arena, assembly, design, count, asked === 'full' ? 'full' : 'fresh', report);
    const result = preparation?.solve(arena, design, asked as ReducedMethod | 'auto', report);
    if (!result) {
      const solution = afresh();
      if (asked !== 'auto' && asked !== solution.method)
        solution.warnings.push({ code: 'reanalysis.solvedAfresh', method: asked });
      return solution;
    }

    const { eigenvalues, method, errorBound, zeros } = result;
    const reanalysis = this.reanalysis as Reanalysis;
    let warnings = modeWarnings({ eigenvalues, errorBound, accountedFor: true }, count);
    if (zeros > 0) {
      this.instability ??= instabilityWarnings(assembly, baseline.modes);
      if (zeros === zerosOf({ warnings: this.instability })) warnings.unshift(...this.instability);
      else {
        // Only the strain energy of the whole frame can tell a new mechanism from a very soft support, and name its place.
        const check = afresh();
        if (zerosOf(check) !== zeros) return check;
        warnings = check.warnings;
      }
    }
    const detail: Solution['detail'] = () => ({ ...reanalysis.expand(arena, result), structure: assembly.structure });
    return { eigenvalues, method, accountedFor: true, errorBound, warnings, detail };
  }

  /** Compares a solution with a fresh solve of the modified model, which shares nothing with it but the elements. */
  verify(
    design: ChangeSet,
    { eigenvalues, errorBound }: Pick<Solution, 'eigenvalues' | 'errorBound'>,
    report?: ReportProgress,
  ): Omit<Verification, 'seconds'> {
    return withScratch((scratch) => {
      const fresh = solveAfresh(scratch, this.baseline.assembly, design, this.baseline.count, 'fresh', report);
      const differences = fresh.eigenvalues.map(
        (value, j) => Math.abs(value - eigenvalues[j]) / Math.max(value, eigenvalues[j]) || 0,
      );
      const promised = PROMISED_ACCURACY + (this.request.tolerance ?? 0);
      const difference = fresh.eigenvalues.length === eigenvalues.length ? Math.max(0, ...differences) : 1;
      return {
        difference,
        agrees: fresh.accountedFor && difference <= Math.min(promised, 10 * (errorBound + fresh.errorBound) + 1e-12),
      };
    });
  }
}
