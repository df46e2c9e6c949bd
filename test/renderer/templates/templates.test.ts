import { expect, test } from 'vitest';
import { modelCautions } from '../../../core/model/cautions';
import { modelProblems } from '../../../core/model/parse';
import { SolverSession } from '../../../main/analyses/session';
import { sketch } from '../../../renderer/templates/sketch';
import { TEMPLATE_UNITS } from '../../../renderer/templates/template';
import { TEMPLATES } from '../../../renderer/templates/templates';

test.each(Object.values(TEMPLATES))(
  '$title, left as it opens, is a sound structure that fits its preview',
  ({ fields, build }) => {
    const initial = (label) => fields.find((field) => field.label === label).initial;
    const model = build({ units: TEMPLATE_UNITS, numbers: initial, choice: initial });
    expect([...modelProblems(model), ...modelCautions(model)]).toEqual([]);

    const session = new SolverSession({ cache: false });
    const { modes } = session.run('modes', { model, count: 1 });
    session.close();
    expect(modes[0].period).toBeGreaterThan(0.05);
    expect(modes[0].period).toBeLessThan(3);

    const starts = [
      ...Object.values(sketch(model, 200, 200))
        .join('')
        .matchAll(/M(\S+) ([\d.-]+)/g),
    ];
    expect(starts.length).toBeGreaterThan(4);
    expect(starts.filter(([, x, y]) => !(x >= 0 && x <= 200 && y >= 0 && y <= 200))).toEqual([]);
  },
);
