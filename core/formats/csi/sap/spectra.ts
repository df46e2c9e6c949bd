// Response spectra. A function has no unit until a load case scales it, so ours are scaled as the cases have them.
import { idClaimer } from '../../../model/ids';
import { tidy, withFields } from '../../../model/lists';
import type { Model, ModelSpectrum } from '../../../model/schema';
import { gravity } from '../../../model/units';
import type { SapFile } from './file';
import { rowsByName, type Row } from './row';

interface Curve {
  readonly name: string;
  readonly head: Row;
  readonly points: [period: number, acceleration: number][];
  /** By scale in g: the first case that uses it so. */
  readonly uses: Map<number, string>;
}

/** Engineers type g as 9.8, 9.81, 386.4 or 32.2. */
const NEARLY_G = 2e-3;

const ratioOf = (row: Row | undefined, field: string): number | undefined => {
  const ratio = row?.amount(field);
  return ratio && ratio < 1 ? ratio : undefined;
};

export function readSpectra(file: SapFile): Pick<Model, 'spectra' | 'damping'> {
  const curves = new Map<string, Curve>();
  const titles = file.titles('FUNCTION - RESPONSE SPECTRUM');
  for (const row of titles.flatMap((title) => file.rows(title))) {
    const name = row.name('Name');
    const curve: Curve = curves.get(name.toUpperCase()) ?? { name, head: row, points: [], uses: new Map() };
    curves.set(name.toUpperCase(), curve);
    const frequency = row.amount('Frequency');
    const period = row.amount('Period') ?? (frequency ? 1 / frequency : undefined);
    if (period !== undefined && row.text('Accel')) curve.points.push([period, Math.abs(row.needed('Accel'))]);
  }
  file.ignoreRestOf(...titles);
  const general = file.rows('CASE - RESPONSE SPECTRUM 1 - GENERAL');
  const cases = rowsByName(general, 'Case');
  for (const row of file.rows('CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS')) {
    const scale = Math.abs(row.number('TransAccSF') ?? 0) / gravity(file.units);
    const { uses } = curves.get(row.text('Function')?.toUpperCase() ?? '') ?? {};
    const inG = Math.abs(scale - 1) < NEARLY_G ? 1 : scale;
    if (scale && !uses?.has(inG)) uses?.set(inG, row.name('Case'));
  }
  for (const row of general) file.ledger.approximated({ code: 'sap2000.spectrumCase' }, row.name('Case'));

  const claim = idClaimer([]);
  const spectra = [...curves.values()].flatMap(({ name, head, points, uses }) => {
    if (points.length === 0) file.ledger.leftOut({ code: 'sap2000.spectrumWithoutPoints' }, name);
    if (points.length === 0) return [];
    points.sort(([a], [b]) => a - b);
    return [...(uses.size ? uses : new Map([[1, '']]))].map(([scale, user]) => {
      const id = claim(uses.size > 1 ? `${name} ${user}` : name);
      if (scale !== 1) file.ledger.note({ code: 'sap2000.scaledSpectrum' }, id);
      return withFields<ModelSpectrum>(
        {
          id,
          periods: points.map(([period]) => period),
          accelerations: points.map(([, value]) => tidy(scale * value)),
        },
        { damping: ratioOf(head, 'FuncDamp') ?? ratioOf(cases.get(user.toUpperCase()), 'ConstDamp') },
      );
    });
  });
  const dynamic = [...general, ...file.rows('CASE - MODAL HISTORY 1 - GENERAL')];
  const ratio = dynamic.map((row) => ratioOf(row, 'ConstDamp')).find(Boolean);
  return ratio ? { spectra, damping: { type: 'modal', ratio } } : { spectra };
}
