import { massUnitName } from '../../core/model/units';
import { counted, fixed, significant } from '../../core/presentation/numbers';
import type { Column } from '../../core/presentation/table';
import { assuranceFacts } from '../study/evidence';
import { directionsOf } from '../study/tables';
import type { Blocks, ReportContext } from './reporter';

const PICTURES = 3;

const EVIDENCE =
  'The Sturm count is the number of negative pivots of K − λM just above the last mode listed. It equals the number of ' +
  'modes below that λ, so it shows that none is missing or doubled. The error bound covers the eigensolver and rounding, ' +
  'not the idealisation of the structure or its division into elements.';

export async function modesBlocks(count: number, context: ReportContext): Promise<Blocks> {
  const { model, inStudy } = context;
  const study = { model, parameters: [], count };
  const ask = inStudy(study);
  const { baseline, mesh, warnings } = await ask('openStudy', study);
  const { modes, totalMass, dofs } = baseline;
  // That a small model has fewer modes than a report usually lists deserves no warning.
  if (modes.length > 0 && modes.length < count) return modesBlocks(modes.length, context);
  const directions = directionsOf(model, baseline);
  const ratios = (group: string): Column[] =>
    directions.map((label) => ({ label, group, format: (value) => fixed(value, 1) }));
  const masses = directions.flatMap((name) => (name === 'rz' ? [] : `${name} ${significant(totalMass[name])}`));

  const pictures = [];
  for (const [at, { period }] of modes.slice(0, PICTURES).entries()) {
    const { shape } = await ask('step', { setting: [], mode: at + 1 });
    const title = `Mode ${at + 1}, ${period === null ? 'rigid-body' : `T = ${significant(period, 4)} s`}`;
    pictures.push({ picture: { title, model, mesh, shape, show: { masses: model.members.length === 0 } } });
  }
  return [
    {
      facts: [
        ['Size', counted(dofs, 'DOF')],
        [`Total mass (${massUnitName(model.units)})`, masses.join(', ')],
        ...assuranceFacts(baseline, modes.length),
      ],
    },
    { note: EVIDENCE },
    { warnings: [...new Set([...baseline.warnings, ...warnings])] },
    {
      table: {
        title: 'Modes',
        columns: [
          { label: 'Mode' },
          { label: 'Period', unit: 's' },
          { label: 'Frequency', unit: 'Hz' },
          ...ratios('Mass ratio (%)'),
          ...ratios('Running sum (%)'),
        ],
        rows: modes.map(({ period, frequency, massRatio, cumulativeMassRatio }, at) => [
          at + 1,
          period,
          frequency,
          ...[massRatio, cumulativeMassRatio].flatMap((ratio) => directions.map((name) => 100 * ratio[name])),
        ]),
      },
    },
    ...pictures,
  ];
}
