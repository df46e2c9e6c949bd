import { expect, test } from 'vitest';
import { readModelJson } from '../../../core/formats/model-json';
import { modelProblems, parseModel } from '../../../core/model/parse';
import { richFrame } from './sample-models';

const read = (text) => parseModel(readModelJson(new TextEncoder().encode(text)));
const messages = (document) =>
  modelProblems(document)
    .map(({ message }) => message)
    .join('\n');
const fullWidth = (text) => text.replace(/[\d.-]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
const clean = richFrame();
const KEYWORDS = /"(plane|kN|m|t|box|I|pipe|general|truss|ux|uz|ry|axial|local|modal|modeshift-model)"/g;

test.each([
  ['upper-case fields', (text) => text.replace(/"\w+":/g, (name) => name.toUpperCase())],
  ['lower-case fields', (text) => text.replace(/"\w+":/g, (name) => name.toLowerCase())],
  ['upper-case keywords', (text) => text.replace(KEYWORDS, (word) => word.toUpperCase())],
  ['stray spaces', (text) => text.replace(/"([\w-]+)"/g, '" $1\u3000"')],
  ['numbers and booleans as text', (text) => text.replace(/:(-?[\d.e-]+|true)/g, ':"$1"')],
  ['full-width numbers', (text) => text.replace(/:-?[\d.e-]+/g, fullWidth)],
  ['comments and trailing commas', (text) => `// saved by hand\n${text.replace(/}$/, ',}')}`],
])('%s give the clean model', (_, change) => expect(read(change(JSON.stringify(clean)))).toEqual(clean));

test('numeric ids are names', () => {
  const model = parseModel({ kind: 'plane', units: clean.units, nodes: [{ id: 1 }], masses: [{ node: '1', ux: 1 }] });
  expect(model.nodes[0].id).toBe('1');
});

test('what is in doubt is refused by name, all at once', () => {
  const text = messages({
    ...clean,
    units: { length: 'm', force: 'mN' },
    materials: [{ id: 'Steel', E: '205,000', densty: 7.85 }, clean.materials[1]],
    nodes: [...clean.nodes, { id: 'a', x: 1, X: 2 }, { id: 'b', z: null }, { id: 'b' }],
  });
  for (const part of [
    '"mN"',
    'E must be a number',
    'Did you mean "density"',
    'unknown field "X"',
    'Node "b", z',
    'duplicate',
  ])
    expect(text).toContain(part);
});

test('a field given twice is refused, not overwritten', () => {
  expect(() => read('{"nodes": [],\n"nodes": []}')).toThrow('second time at line 2');
});
