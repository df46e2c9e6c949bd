import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { significant } from '../../../core/presentation/numbers';
import { writeModelFile } from '../../../main/service/model-files';
import { REPORTERS } from '../../../renderer/report/reporters';
import { scratch } from '../../fixtures/scratch';
import { studiedProject } from '../../fixtures/studied-project';

const modeshift = (...args) =>
  spawnSync(process.execPath, ['main/cli/launcher.cjs', ...args, '--no-cache'], { encoding: 'utf8' });

function reportOf({ model, studies, records }, ...flags) {
  const at = scratch();
  writeModelFile(at('a.modeshift'), { document: model, studies, records });
  const run = modeshift('report', at('a.modeshift'), at('a.html'), '--json', ...flags);
  expect(run.status, run.stderr).toBe(0);
  return { ...JSON.parse(run.stdout), html: readFileSync(at('a.html'), 'utf8'), path: at('a.modeshift') };
}

test('every kind of study is reported, and a name that holds HTML and quotes stays text', () => {
  const project = studiedProject(`=<b x="1" y='2'>&amp;</title></svg><script>柱`);
  expect(project.studies.map(({ kind }) => kind).sort()).toEqual(
    REPORTERS.map(({ descriptor }) => descriptor.study.kind).sort(),
  );
  const { sections, html } = reportOf(project);
  expect(sections.filter(({ failure }) => failure)).toEqual([]);
  expect(sections).toHaveLength(project.studies.length + 3);

  expect(html).toContain(
    '<h1>=&lt;b x=&quot;1&quot; y=&#39;2&#39;&gt;&amp;amp;&lt;/title&gt;&lt;/svg&gt;&lt;script&gt;柱</h1>',
  );
  expect(html).not.toMatch(/<b x|x="1"|y='2'|<script|<\/title><\/svg>/);
  // Nothing is fetched, and no number has gone missing on the way.
  expect(html).not.toMatch(/src=|href="[^#]|url\([^#]|@import|NaN|undefined|\[object/);
  const isTablesAlone = (section) => /mesh-check|import-summary/.test(section);
  for (const section of html
    .split('<section')
    .slice(1, -1)
    .filter((each) => !isTablesAlone(each)))
    expect(section).toMatch(/<svg[^>]*>.*<path d="M/);
});

test('the numbers are those of the model as it is now, with their evidence', () => {
  const project = studiedProject();
  const softer = {
    ...project.model,
    materials: project.model.materials.map((entry) => ({ ...entry, E: entry.E / 3 })),
  };
  const { html, path, sections } = reportOf(
    { ...project, model: softer },
    '--study',
    'A buckling',
    '--count',
    '5',
    '--rows',
    '7',
  );
  expect(sections.map(({ title }) => title)).toEqual([
    'Model, units and assumptions',
    'Modes',
    'A buckling',
    'Model tables',
  ]);
  const { modes } = JSON.parse(modeshift('modes', path, '--count', '5', '--json').stdout);
  const { factors } = JSON.parse(modeshift('buckling', path, '--case', 'A', '--json').stdout);
  for (const text of [
    ...modes.map(({ period }) => significant(period, 6)),
    ...factors.map((factor) => significant(factor, 6)),
  ])
    expect(html).toContain(`<td>${text}</td>`);
  expect(html).toMatch(/All 5 modes accounted for; relative error at most \d\.\d×10⁻/);
  expect(html).toContain('Rayleigh, 3% in modes 1 and 4, plus 1 dashpot');
  expect(html).toContain('Nodes: the first 7 of 30 rows');
});

test('a study that cannot run says why, and spoils no other', () => {
  const project = studiedProject();
  const studies = [
    { name: 'Gone', kind: 'buckling', settings: { case: 'wind', count: 1 } },
    { name: 'Garbled', kind: 'roots', settings: 7 },
    { name: 'Future', kind: 'pushover', settings: {} },
    { name: 'Sound', kind: 'statics', settings: { case: 'A' } },
  ];
  const { sections, warnings, html } = reportOf({ ...project, studies }, '--no-model-tables');
  expect(sections.slice(2).map(({ title, failure }) => [title, failure])).toEqual([
    ['Sound', null],
    ['Gone', expect.stringContaining('no load case "wind"')],
    ['Garbled', expect.stringContaining('cannot read')],
    ['Future', expect.stringContaining('"pushover"')],
  ]);
  expect(warnings).toHaveLength(3);
  expect(html.match(/class="failed">No result/g)).toHaveLength(3);
});

test.each([
  ['a.pdf', [], /End the name .* in \.html/],
  ['a.html', ['--study', 'x'], /no saved study "x"/],
  ['no/such/a.html', [], /a\.html/],
])('%s %o is refused', (name, flags, message) => {
  const path = scratch()(name);
  expect(modeshift('report', 'examples/chopra-5.json', path, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(path)).toBe(false);
});
