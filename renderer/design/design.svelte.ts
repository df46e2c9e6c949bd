// The design studies as they are set now. They share the Study screen's sliders and its chosen mode.
import { existingParts, toParts } from '../../core/editing/selection';
import type { ResultOf, SavedOf, StudyDescriptor } from '../../core/studies/descriptor';
import { AVOID } from '../../core/studies/design/avoid';
import { MAP } from '../../core/studies/design/map';
import { REMOVAL } from '../../core/studies/design/removal';
import { SENSITIVITY } from '../../core/studies/design/sensitivity';
import { TARGET } from '../../core/studies/design/target';
import type { SliderSettings } from '../../core/studies/sweep/sliders';
import { doc } from '../document/document.svelte';
import { Run } from '../results';
import { studyRun, type StudyInput } from '../results/study-run.svelte';
import { perModel, study } from '../study/state.svelte';

/** What the sliders do not hold. */
class Choices {
  property = $derived(perModel<SavedOf<typeof SENSITIVITY>['property']>('depth'));
  rank = $derived(perModel<SavedOf<typeof SENSITIVITY>['rank']>('period'));
  /** Kept apart from the selection, which then picks among them. */
  members = $derived(perModel<string[]>([]));
  along = $derived(perModel(0));
  period = $derived(perModel<number | undefined>(undefined));
  centre = $derived(perModel<number | undefined>(undefined));
  unit = $derived(perModel<SavedOf<typeof AVOID>['unit']>('Hz'));
  margin = $derived(perModel(20));
  x = $derived(perModel(0));
  y = $derived(perModel(1));
  points = $derived(perModel(41));
  quantity = $derived(perModel<SavedOf<typeof MAP>['quantity']>('period'));
}

export const choices = new Choices();
doc.onCarry(({ id }) => (choices.members = choices.members.map((member) => id('members', member))));

/** A design study with its present settings and its run. */
export class OpenStudy<Of extends StudyDescriptor> {
  readonly run: Run<StudyInput<Of>, ResultOf<Of>>;

  constructor(
    readonly descriptor: Of,
    readonly settings: () => SavedOf<Of>,
  ) {
    this.run = studyRun(descriptor, settings);
  }

  recall(saved: SavedOf<Of>): void {
    const {
      parameters,
      setting = [],
      ranges,
      mode = study.mode,
      follow = study.follow,
      ...own
    } = saved as Partial<SavedOf<typeof MAP>>;
    const kept = parameters ? study.recallSliders({ parameters, setting, ranges }) : [];
    Object.assign(study, { mode, follow });
    Object.assign(choices, own);
    for (const axis of ['along', 'x', 'y'] as const)
      if (axis in own) choices[axis] = Math.max(0, kept.indexOf(choices[axis]));
    void this.run.start();
  }
}

/** A slider that is gone gives way to the first. */
const existing = (slider: number): number => (slider < study.sliders.length ? slider : 0);
const search = (): SliderSettings & { along: number } => ({
  ...study.sliderSettings,
  along: existing(choices.along),
});

export const sensitivity = new OpenStudy(SENSITIVITY, () => ({
  mode: study.mode,
  property: choices.property,
  rank: choices.rank,
}));
export const target = new OpenStudy(TARGET, () => ({ ...search(), mode: study.mode, period: choices.period }));

export const avoid = new OpenStudy(AVOID, () => {
  const { centre, unit, margin } = choices;
  return { ...search(), centre, unit, margin };
});

export const map = new OpenStudy(MAP, () => {
  const { points, quantity } = choices;
  const x = existing(choices.x);
  const y = existing(choices.y);
  return {
    ...study.sliderSettings,
    x,
    y: y === x ? +(x === 0) : y,
    points,
    mode: study.mode,
    follow: study.follow,
    quantity,
  };
});

export const removal = new OpenStudy(REMOVAL, () => {
  const { members } = existingParts(doc.model, toParts({ members: choices.members }));
  return { members: [...members], mode: study.mode };
});
