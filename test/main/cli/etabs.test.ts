import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { scratch } from '../../fixtures/scratch';
import { ETABS_LOG, etabsBuilding } from '../../models/etabs-files';

const modeshift = (...args) => spawnSync(process.execPath, ['main/cli/launcher.cjs', ...args], { encoding: 'utf8' });
const TEXT = etabsBuilding({ more: 'SEISMIC "Live" "ASCE 7-16"' });
const THICKER = TEXT.replace('WALLTHICKNESS 0.2', 'WALLTHICKNESS 0.3');

function withOffice() {
  const at = scratch();
  writeFileSync(at('office.$ET'), TEXT);
  writeFileSync(at('Office.LOG'), ETABS_LOG);
  return at;
}

test('a project keeps its file and its log, for the summary, the report and the export', () => {
  const at = withOffice();
  expect(modeshift('convert', at('office.$ET'), at('a.modeshift')).stderr).toContain('Left out: Automatic seismic');
  const summary = JSON.parse(modeshift('import-summary', at('a.modeshift'), '--json').stdout);
  const { modes } = JSON.parse(modeshift('modes', at('office.$ET'), '--count', '2', '--json').stdout);
  expect(summary).toMatchObject({
    counts: { members: 42, areas: 10 },
    ledger: [{ effect: 'leftOut', count: 1, examples: ['Live'] }],
    periods: [0.5, 0.25].map((logged, mode) => ({ logged, period: modes[mode].period })),
  });
  modeshift('report', at('a.modeshift'), at('a.html'));
  expect(readFileSync(at('a.html'), 'utf8')).toContain('Mass by storey');
  const change = ['--vary', 'section:WALL', '--property', 'thickness', '--alpha', '0.5'];
  expect(modeshift('export-changes', at('a.modeshift'), at('b.e2k'), ...change).stdout).toContain(
    'changed in 1 place.',
  );
  expect(readFileSync(at('b.e2k'), 'utf8')).toBe(THICKER);
}, 120_000);

test('an export needs an original, and never overwrites it', () => {
  const at = withOffice();
  expect(modeshift('export-changes', at('office.$ET'), at('office.$ET')).stderr).toContain('another name');
  expect(modeshift('export-changes', 'examples/kashiwagi-10.json', at('b.e2k')).stderr).toContain('nor a project');
});

test('a script reads, varies and exports', async () => {
  const { applyAlpha, exportChanges, importSummary, readModel } = createRequire(import.meta.url)('modeshift');
  const at = withOffice();
  const model = await readModel(at('office.$ET'), { onWarning() {} });
  const thicker = applyAlpha(model, { property: 'thickness', vary: ['P1'] }, 0.5);
  expect(await exportChanges(at('office.$ET'), thicker, at('b.e2k'))).toMatchObject({ changes: 1, notExported: [] });
  expect(readFileSync(at('b.e2k'), 'utf8')).toBe(THICKER);
  expect((await importSummary(at('b.e2k'))).loads[1]).toEqual({ pattern: 'Live', force: [0, 0, expect.closeTo(-720)] });
});
