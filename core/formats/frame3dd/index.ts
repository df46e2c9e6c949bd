// Frame3DD input files. docs/importing.md lists what differs between the two programs.
import { blankModel } from '../../editing/blank';
import { DOFS } from '../../model/dofs';
import { combine, distance, memberAxes, position, type Axes } from '../../model/geometry';
import { schemaProblems } from '../../model/parse';
import { refusal } from '../../model/problems';
import { modelSchema, type Model, type NodalMass, type Node } from '../../model/schema';
import { gravity } from '../../model/units';
import type { Imported } from '../imported';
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
  noun: string,
): () => Entry {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return () => {
    const number = stream.number(`a ${noun} number`);
    const entry = byId.get(String(number));
    if (!entry) throw stream.error(`there is no ${noun} ${number}. Check this line and the count above it.`);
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
  return stream.rows('frame elements', () => {
    const id = String(stream.number('an element number'));
    const start = readNode();
    const end = readNode();
    const [A, Ay, Az, J, Iy, Iz, E, G, roll, density] = stream.numbers(10, `the properties of element ${id}`);
    const length = distance(position(start), position(end));
    if (length === 0) throw stream.error(`element ${id} has no length. Check its nodes.`);
    const from = start.id;
    const to = end.id;
    const offsets = { from: radii.get(from), to: radii.get(to) };
    model.members.push({
      id,
      from,
      to,
      section: section({ shape: 'general', A, Iy, Iz, J, Ay, Az }),
      material: material({ E, G, density }),
      ...(roll ? { roll } : {}),
      ...(offsets.from || offsets.to ? { offsets } : {}),
    });
    const [x, y, z] = memberAxes(position(start), position(end), roll);
    const flip = x[0] === 0 && x[1] === 0 && x[2] > 0 ? -1 : 1;
    const axes: Axes = [x, combine(flip, y, 0, y), combine(flip, z, 0, z)];
    return { id, from, to, length, massPerLength: density * A, axes, flip };
  });
}

function readDynamics(
  stream: NumberStream,
  { readNode, readElement }: LoadContext,
): Partial<Model> & { condenses?: boolean } {
  const modes = stream.ended ? 0 : stream.whole('the number of modes', 0, Infinity);
  if (modes === 0) return {};
  stream.number('the eigenvalue method');
  const massMatrix = stream.flag('the choice of mass matrix') ? 'lumped' : 'consistent';
  stream.numbers(3, 'the mode tolerance, shift and plot scale');
  const atNodes = stream.rows('nodes with extra inertia', (): NodalMass => {
    const node = readNode();
    const [mass, rx, ry, rz] = stream.numbers(4, 'an extra inertia');
    return { node, ux: mass, uy: mass, uz: mass, rx, ry, rz };
  });
  // Frame3DD puts half of an element's extra mass at each end.
  const onElements = stream.rows('elements with extra mass', () => {
    const { from, to } = readElement();
    const half = stream.number('an extra mass') / 2;
    return [from, to].map((node) => ({ node, ux: half, uy: half, uz: half }));
  });
  const masses = [...atNodes, ...onElements.flat()];
  if (stream.ended) return { massMatrix, masses };
  const animated = stream.whole('the number of modes to animate', 0, Infinity);
  for (let skipped = 0; skipped <= animated && !stream.ended; skipped++) stream.number('the animation settings');
  return { massMatrix, masses, condenses: !stream.ended && stream.number('the condensation method') > 0 };
}

export function importFrame3dd(text: string): Imported {
  const lines = text.normalize('NFKC').split('\n');
  const stream = new NumberStream(lines);
  const { units, warning: unitsWarning } = guessUnits(lines);
  const model = blankModel('space', units);

  const radii = new Map<string, number>();
  const nodes = stream.rows('nodes', () => {
    const id = String(stream.number('a node number'));
    const [x, y, z, radius] = stream.numbers(4, `the coordinates of node ${id}`);
    if (radius) radii.set(id, radius);
    return { id, x, y, z };
  });
  const findNode = finder(stream, nodes, 'node');
  const supports = stream.rows('nodes with reactions', () => ({
    node: findNode().id,
    fix: DOFS.filter(() => stream.flag('a reaction flag')),
  }));
  const elements = readElements(stream, model, findNode, radii);
  const shearDeformation = stream.flag('the shear deformation flag');
  const geometric = stream.flag('the geometric stiffness flag');
  stream.numbers(3, 'the plot settings');

  const context = {
    readNode: () => findNode().id,
    readElement: finder(stream, elements, 'frame element'),
    elements,
    g: gravity(units),
  };
  const caseCount = stream.whole('the number of load cases', 0, lines.length);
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
    ...(pDelta && { pDelta }),
    loadCases: cases.map(({ loads }) => loads),
    ...dynamics,
  };
  const parsed = modelSchema.safeParse(document);
  if (!parsed.success) throw refusal(schemaProblems(document, parsed.error.issues));
  const warnings = [
    unitsWarning,
    'Frame3DD gives members rotary inertia in bending, and ρJ in torsion; Modeshift gives none, and ρ(Iy + Iz). Frequencies of stocky members differ.',
    pDelta &&
      `Modes use the geometric stiffness of load case ${pDelta}, from linear axial forces and with no torsional term. Frame3DD iterates to equilibrium, so heavily loaded frames differ. Static results are linear.`,
    radii.size > 0 &&
      'Node radii became rigid end offsets. Frame3DD only shortens the members, so its stiffness differs.',
    ...cases.flatMap((loadCase) => loadCase.warnings),
    condenses && 'Not carried over: matrix condensation.',
  ];
  return { model: parsed.data, warnings: warnings.filter((warning) => typeof warning === 'string') };
}
