import { expect, test } from 'vitest';
import { applySetting } from '../../../core/editing/edits/setting';
import { exportChanges, readCsi } from '../../../core/formats/csi/programs';
import { encodingWarnings } from '../../../core/formats/text';
import { etabsBuilding } from '../../models/etabs-files';

test.each([
  ['GBK', '柱', 'd6f9'],
  ['GBK', '框架柱', 'bff2bcdcd6f9'],
  ['GBK', '会议室 车库', 'bbe1d2e9cad220b3b5bfe2'],
  ['Big5', '柱', 'ac57'],
  ['Big5', '大樑 會議室', 'a46abcd920b77cc4b3abc7'],
  ['Windows-949', '기둥', 'b1e2b5d5'],
  ['Windows-949', '지하1층', 'c1f6c7cf31c3fe'],
  ['Windows-949', '회의실 복도', 'c8b8c0c7bdc720bab9b5b5'],
  ['Windows-1251', 'Колонна К1', 'caeeebeeedede020ca31'],
  ['Windows-1251', 'БЕТОН В25', 'c1c5d2cecd20c23235'],
  ['Windows-1251', 'стена', 'f1f2e5ede0'],
  ['Windows-1251', 'Этаж 1', 'ddf2e0e62031'],
  ['Shift_JIS', '柱', '928c'],
  ['Shift_JIS', '大梁 ブレース', '91e597c0208375838c815b8358'],
  ['Shift_JIS', '1階柱ｽﾗﾌﾞ', '318a4b928cbdd7ccde'],
  ['Windows-1252', 'FUNDAÇÃO', '46554e4441c7c34f'],
  ['Windows-1252', 'Ação Térreo', '41e7e36f2054e97272656f'],
  ['Windows-1252', 'ÄUßERE Größe', 'c455df455245204772f6df65'],
  ['Windows-1252', '20°C m² Ø12', '3230b043206db220d83132'],
  ['Windows-1252', 'Béton à côté', '42e9746f6e20e02063f474e9'],
])('%s is recognised from the name %s, and exported byte for byte', (encoding, name, hex) => {
  const written = `"${Buffer.from(hex, 'hex').toString('latin1')}"`;
  const text = etabsBuilding().replaceAll('"COL"', written);
  const bytes = Buffer.from(text, 'latin1');
  expect(encodingWarnings(bytes)).toMatchObject([{ encoding }]);
  const { model } = readCsi('a.e2k', bytes);
  expect(model.sections[0].id).toBe(name);
  const edited = applySetting(model, [{ property: 'thickness', vary: ['section:WALL'] }], [0.5]);
  expect(Buffer.from(exportChanges('a.e2k', bytes, edited).bytes).toString('latin1')).toBe(
    text.replace('WALLTHICKNESS 0.2', 'WALLTHICKNESS 0.3'),
  );
});
