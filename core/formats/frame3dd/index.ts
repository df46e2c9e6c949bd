// Frame3DD input files. docs/importing.md lists what differs between the two programs.
import { blankModel } from '../../editing/blank';
import { DOFS } from '../../model/dofs';
import { distance, position } from '../../model/geometry';
import { schemaProblems } from '../../model/parse';
import { refusal } from '../../model/problems';
import { modelSchema, type Member, type Model, type NodalMass, type Node } from '../../model/schema';
import { gravity, METRES } from '../../model/units';
import type { Message } from '../../presentation/message';
import type { Reading } from '../import-options';
import { joinNodes, type Imported } from '../imported';
import { orientation } from './axes';
import { readLoadCase, type Element, type LoadContext } from './loads';
import { NumberStream } from './numbers';
import { guessUnits } from './units';

/** The id of the list's entry with these values, which is added if it is new. */
function sharing<Entry extends { id: string }>(list: Entry[], prefix: string): (values: Omit<Entry, 'id'>) => string {
  const ids = new Map<string, string>();
  return (values) => {
    const key = JSON.stringify(values);
    if (!ids.has(key)) ids.set(key, `${prefix}${list.push({ id: `${prefix}${list.length + 1}`, ...values } as Entry)}`);
    return ids.get(key) as string;
  };
}

function finder<Entry extends { id: string }>(
  stream: NumberStream,
  entries: readonly Entry[],
  noun: 'node' | 'frame element',
): () => Entry {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return () => {
    const number = stream.number(noun === 'node' ? 'nodeNumber' : 'frameElementNumber');
    const entry = byId.get(String(number));
    if (!entry) throw stream.error({ code: 'frame3dd.unknownEntry', noun, number });
    return entry;
  };
}

function readElements(
  stream: NumberStream,
  model: Model,
  readNode: () => Node,
  radii: ReadonlyMap<string, number>,
): Element[] {
  const section = sharing(model.sections as Extract<Model['sections'][number], { shape: 'general' }>[], 'S');
  const material = sharing(model.materials, 'M');
  const readRow = (): { member: Member; element: Element } => {
    const id = String(stream.number('elementNumber'));
    const start = readNode();
    const end = readNode();
    const [A, Ay, Az, J, Iy, Iz, E, G, theirRoll, density] = stream.numbers(10, { value: 'properties', of: id });
    const length = distance(position(start), position(end));
    if (length === 0) throw stream.error({ code: 'frame3dd.zeroLength', id });
    const from = start.id;
    const to = end.id;
    const offsets = { from: radii.get(from), to: radii.get(to) };
    const { axes, roll, flip } = orientation(position(start), position(end), theirRoll);
    const member = {
      id,
      from,
      to,
      section: section({ shape: 'general', A, Iy, Iz, J, Ay, Az }),
      material: material({ E, G, density }),
      ...(roll ? { roll } : {}),
      ...(offsets.from || offsets.to ? { offsets } : {}),
    };
    return { member, element: { id, from, to, length, massPerLength: density * A, axes, roll, flip } };
  };
  const rows = stream.keyedRows('elements', readRow, ({ member }) => member.id);
  for (const { member } of rows) model.members.push(member);
  return rows.map(({ element }) => element);
}

function readDynamics(
  stream: NumberStream,
  { readNode, readElement }: LoadContext,
): Partial<Model> & { condenses?: boolean } {
  const modes = stream.ended ? 0 : stream.whole('modeCount', 0, Infinity);
  if (modes === 0) return {};
  stream.number('method');
  const massMatrix = stream.flag('massMatrix') ? 'lumped' : 'consistent';
  stream.numbers(3, 'modeSettings');
  const atNodes = stream.keyedRows(
    'inertias',
    (): NodalMass => {
      const node = readNode();
      const [mass, rx, ry, rz] = stream.numbers(4, 'inertia');
      return { node, ux: mass, uy: mass, uz: mass, rx, ry, rz };
    },
    ({ node }) => node,
  );
  // Frame3DD puts half of an element's extra mass at each end.
  const readExtra = (): { element: Element; half: number } => ({
    element: readElement(),
    half: stream.number('mass') / 2,
  });
  const onElements = stream
    .keyedRows('masses', readExtra, ({ element }) => element.id)
    .flatMap(({ element, half }) => [element.from, element.to].map((node) => ({ node, ux: half, uy: half, uz: half })));
  const masses = [...atNodes, ...onElements];
  if (stream.ended) return { massMatrix, masses };
  const animated = stream.whole('animatedModes', 0, Infinity);
  for (let skipped = 0; skipped <= animated && !stream.ended; skipped++) stream.number('animation');
  return { massMatrix, masses, condenses: !stream.ended && stream.number('condensation') > 0 };
}

export function importFrame3dd(text: string, { unit, joinMetres }: Reading = {}): Imported {
  const lines = text.normalize('NFKC').split('\n');
  const stream = new NumberStream(lines);
  const { units, warning: unitsWarning } = guessUnits(lines, unit);
  const model = blankModel('space', units);

  const radii = new Map<string, number>();
  const nodes = stream.keyedRows(
    'nodes',
    () => {
      const id = String(stream.number('nodeNumber'));
      const [x, y, z, radius] = stream.numbers(4, { value: 'coordinates', of: id });
      if (radius) radii.set(id, radius);
      else radii.delete(id);
      return { id, x, y, z };
    },
    ({ id }) => id,
  );
  const findNode = finder(stream, nodes, 'node');
  const supports = stream.keyedRows(
    'reactions',
    () => ({
      node: findNode().id,
      fix: DOFS.filter(() => stream.flag('reactionFlag')),
    }),
    ({ node }) => node,
  );
  const elements = readElements(stream, model, findNode, radii);
  const shearDeformation = stream.flag('shearFlag');
  const geometric = stream.flag('geometricFlag');
  stream.numbers(3, 'plotSettings');

  const context = {
    readNode: () => findNode().id,
    readElement: finder(stream, elements, 'frame element'),
    elements,
    g: gravity(units),
  };
  const caseCount = stream.whole('caseCount', 0, lines.length);
  const cases = Array.from({ length: caseCount }, (_, index) => readLoadCase(stream, String(index + 1), context));
  const { condenses, ...dynamics } = readDynamics(stream, context);
  // Frame3DD finds its modes with the stiffness left by the last load case.
  const pDelta = geometric ? cases.at(-1)?.loads.id : undefined;

  const title = text.split('\n', 1)[0].replace(/^[\s"]+|[\s",;]+$/g, '');
  const document = {
    ...model,
    title,
    nodes,
    supports,
    shearDeformation,
    ...(pDelta && { pDelta, pDeltaIterated: true }),
    loadCases: cases.map(({ loads }) => loads),
    ...dynamics,
  };
  const parsed = modelSchema.safeParse(document);
  if (!parsed.success) throw refusal(schemaProblems(document, parsed.error.issues));
  const warnings: Message[] = [unitsWarning, { code: 'frame3dd.inertiaDiffers' }, ...stream.warnings];
  if (pDelta) warnings.push({ code: 'frame3dd.pDelta', id: pDelta });
  if (radii.size > 0) warnings.push({ code: 'frame3dd.nodeRadii' });
  warnings.push(...cases.flatMap((loadCase) => loadCase.warnings));
  if (condenses) warnings.push({ code: 'frame3dd.condensation' });
  // Frame3DD joins by node number alone, so nothing else is joined unless that is asked for.
  if (!joinMetres) return { model: parsed.data, warnings };
  const joined = joinNodes(parsed.data, joinMetres / METRES[units.length]);
  return { model: joined.model, warnings: [...warnings, ...joined.warnings] };
}
