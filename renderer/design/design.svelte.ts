// The design studies as they are set now. They share the Study screen's sliders and its chosen mode.
import { existingParts, toParts } from '../../core/editing/selection';
import { listOf } from '../../core/parameters/parameters';
import type { ResultOf, SavedOf, StudyDescriptor } from '../../core/studies/descriptor';
import { AVOID } from '../../core/studies/design/avoid';
import { MAP } from '../../core/studies/design/map';
import { REMOVAL } from '../../core/studies/design/removal';
import { SENSITIVITY } from '../../core/studies/design/sensitivity';
import { TARGET } from '../../core/studies/design/target';
import { doc } from '../document/document.svelte';
import { choicesOf, recallInto, type Choices } from '../project/choices.svelte';
import { Run } from '../results';
import { studyRun, type StudyInput } from '../results/study-run.svelte';
import { solving, study } from '../study/state.svelte';

/** A design study with what the sliders do not hold of its settings, and its run. */
export class OpenStudy<Of extends StudyDescriptor> {
  readonly choices: Choices<Of['study']['settings']>;
  readonly run: Run<StudyInput<Of>, ResultOf<Of>>;

  constructor(
    readonly descriptor: Of,
    private readonly compose: (choices: Choices<Of['study']['settings']>) => SavedOf<Of>,
  ) {
    this.choices = choicesOf(descriptor);
    this.run = studyRun(descriptor, () => this.settings());
  }

  settings(): SavedOf<Of> {
    return this.compose(this.choices);
  }

  recall(saved: SavedOf<Of>): void {
    const {
      parameters,
      setting = [],
      ranges,
      mode,
      follow,
      ...own
    } = saved as Partial<SavedOf<typeof MAP> & { along: number }>;
    const kept = parameters ? study.recallSliders({ parameters, setting, ranges }) : [];
    study.mode = mode ?? study.mode;
    solving.follow = follow ?? solving.follow;
    for (const axis of ['along', 'x', 'y'] as const)
      if (own[axis] !== undefined) own[axis] = Math.max(0, kept.indexOf(own[axis]));
    recallInto<object>(this.choices, own);
    void this.run.start();
  }
}

/** A slider that is gone gives way to the first. */
const existing = (slider = 0): number => (slider < study.sliders.length ? slider : 0);

/** Those that the model has parts for. */
export const sensitivityProperties = (): SavedOf<typeof SENSITIVITY>['property'][] =>
  (['depth', 'width', 'thickness', 'E'] as const).filter(
    (property) => property === 'E' || doc.model[listOf(property)].length > 0,
  );

export const sensitivity = new OpenStudy(SENSITIVITY, ({ property, rank }) => {
  const offered = sensitivityProperties();
  return { mode: study.mode, property: offered.includes(property) ? property : offered[0], rank };
});

export const target = new OpenStudy(TARGET, ({ along, period }) => ({
  ...study.sliderSettings,
  along: existing(along),
  mode: study.mode,
  period,
}));

export const avoid = new OpenStudy(AVOID, ({ along, centre, unit, margin }) => ({
  ...study.sliderSettings,
  along: existing(along),
  centre,
  unit,
  margin,
}));

export const map = new OpenStudy(MAP, ({ x: across, y: up = 1, points, quantity }) => {
  const x = existing(across);
  const y = existing(up);
  return {
    ...study.sliderSettings,
    x,
    y: y === x ? +(x === 0) : y,
    points,
    mode: study.mode,
    follow: solving.follow,
    quantity,
  };
});

/** Its parts are kept apart from the selection, which then picks among them. */
export const removal = new OpenStudy(REMOVAL, (choices) => {
  const { members, areas } = existingParts(doc.model, toParts({ members: choices.members, areas: choices.areas }));
  return { members: [...members], areas: areas.size ? [...areas] : undefined, mode: study.mode };
});
