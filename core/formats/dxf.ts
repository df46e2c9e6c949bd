// Straight lines from an ASCII DXF drawing, which is a list of (group code, value) pairs, two text lines to a pair.
import { blankModel } from '../editing/blank';
import type { Line } from '../editing/edits/lines';
import { combine, cross, norm, unit, type Vector3 } from '../model/geometry';
import { InputError, quotingRefusal } from '../model/problems';
import type { Model } from '../model/schema';
import { readNumber } from '../model/typed-values';
import { METRES } from '../model/units';
import type { Message } from '../presentation/message';
import type { Reading } from './import-options';
import { importLines, standInWarnings, type Imported } from './imported';

interface Pair {
  readonly code: number;
  readonly value: string;
  readonly line: number;
}
/** The pairs from one code 0 to the next. */
interface Entity {
  readonly type: string;
  readonly pairs: Pair[];
}

/** The values of $INSUNITS. */
const DRAWING_UNITS: Record<number, keyof typeof METRES> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };
/** A drawing without units that has a line longer than this is taken to be in millimetres. */
const LARGEST_IN_METRES = 1000;
const CLOSED = 1;
const THREE_DIMENSIONAL = 8;
const CURVE_OR_MESH = 2 | 4 | 16 | 64;

function readEntities(text: string): Entity[] {
  if (text.startsWith('AutoCAD Binary DXF')) throw new InputError({ code: 'imports.binaryDxf' });
  const lines = text.split('\n');
  const entities: Entity[] = [];
  for (let at = 0; at < lines.length; at += 2) {
    while (at < lines.length && lines[at].trim() === '') at++;
    if (at >= lines.length) break;
    const code = lines[at].normalize('NFKC').trim();
    const value = (lines[at + 1] ?? '').trim();
    if (!/^-?\d{1,4}$/.test(code))
      throw new InputError({ code: 'imports.notAGroupCode', line: at + 1, text: code.slice(0, 30) });
    if (Number(code) !== 0) entities.at(-1)?.pairs.push({ code: Number(code), value, line: at + 2 });
    else if (value.toUpperCase() === 'EOF') return entities;
    else entities.push({ type: value.toUpperCase(), pairs: [] });
  }
  throw new InputError({ code: 'imports.dxfCutShort' });
}

function numberIn({ value, line }: Pair): number {
  return quotingRefusal(
    (said) => ({ code: 'files.atLine', line, said }),
    () => readNumber(value),
  );
}

function numberAt({ pairs }: Entity, code: number, absent = 0): number {
  const pair = pairs.find((candidate) => candidate.code === code);
  return pair ? numberIn(pair) : absent;
}

function pointAt(entity: Entity, code: number): Vector3 {
  if (![code, code + 10].every((needed) => entity.pairs.some((pair) => pair.code === needed)))
    throw new InputError({ code: 'imports.missingCoordinate', entity: entity.type, line: entity.pairs[0]?.line ?? 1 });
  return [numberAt(entity, code), numberAt(entity, code + 10), numberAt(entity, code + 20)];
}

/** A flat polyline lies in a plane of its own, whose axes follow from its normal by DXF's "arbitrary axis" rule. */
function toWorld(entity: Entity, [x, y]: Vector3, elevation: number): Vector3 {
  const normal: Vector3 = [numberAt(entity, 210), numberAt(entity, 220), numberAt(entity, 230, 1)];
  const az = norm(normal) > 0 ? unit(normal) : ([0, 0, 1] as const);
  const ax = unit(cross(Math.abs(az[0]) < 1 / 64 && Math.abs(az[1]) < 1 / 64 ? [0, 1, 0] : [0, 0, 1], az));
  return combine(1, combine(x, ax, y, cross(az, ax)), elevation, az);
}

/** A lightweight polyline holds its vertices in its own pairs; each starts at a code 10. */
function ownVertices({ type, pairs }: Entity): Entity[] {
  const vertices: Entity[] = [];
  for (const pair of pairs) {
    if (pair.code === 10) vertices.push({ type, pairs: [] });
    vertices.at(-1)?.pairs.push(pair);
  }
  return vertices;
}

function layerOf({ pairs }: Entity): string {
  const name = pairs.find(({ code }) => code === 8)?.value || '0';
  return name.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))).trim() || '0';
}

function readLines(entities: readonly Entity[]): { lines: Line[]; leftOut: Map<string, number> } {
  const lines: Line[] = [];
  const leftOut = new Map<string, number>();
  const leave = (what: string): void => void leftOut.set(what, (leftOut.get(what) ?? 0) + 1);
  let section = '';
  entities.forEach((entity, at) => {
    const { type } = entity;
    if (type === 'SECTION') section = entity.pairs.find(({ code }) => code === 2)?.value.toUpperCase() ?? '';
    const inPaperSpace = (): boolean => numberAt(entity, 67) === 1;
    if (section !== 'ENTITIES' || ['SECTION', 'ENDSEC', 'VERTEX', 'SEQEND'].includes(type) || inPaperSpace()) return;
    const layer = layerOf(entity);
    if (type === 'LINE') return void lines.push({ start: pointAt(entity, 10), end: pointAt(entity, 11), layer });
    if (type !== 'LWPOLYLINE' && type !== 'POLYLINE') return leave(type);
    const flags = numberAt(entity, 70);
    if (flags & CURVE_OR_MESH) return leave('curved or meshed POLYLINE');

    let end = at + 1;
    while (entities[end]?.type === 'VERTEX') end++;
    const vertices = type === 'POLYLINE' ? entities.slice(at + 1, end) : ownVertices(entity);
    const elevation = numberAt(entity, type === 'POLYLINE' ? 30 : 38);
    const plane = { type, pairs: entity.pairs.filter(({ code }) => code >= 210) };
    const points = vertices.map((vertex) =>
      flags & THREE_DIMENSIONAL ? pointAt(vertex, 10) : toWorld(plane, pointAt(vertex, 10), elevation),
    );
    points.slice(0, flags & CLOSED ? undefined : -1).forEach((start, k) => {
      if (numberAt(vertices[k], 42) !== 0) leave('polyline arc');
      else lines.push({ start, end: points[(k + 1) % points.length], layer });
    });
  });
  return { lines, leftOut };
}

function statedUnit(entities: readonly Entity[]): keyof typeof METRES | undefined {
  const header =
    entities.find(({ type, pairs }) => type === 'SECTION' && pairs[0]?.value.toUpperCase() === 'HEADER')?.pairs ?? [];
  const at = header.findIndex(({ value }) => value.toUpperCase() === '$INSUNITS');
  const code = at >= 0 && header[at + 1] ? numberIn(header[at + 1]) : 0;
  if (code !== 0 && !DRAWING_UNITS[code])
    throw new InputError({ code: 'imports.unknownDrawingUnit', insunits: code, known: Object.values(DRAWING_UNITS) });
  return DRAWING_UNITS[code];
}

/** Adds the drawing's lines to the model as members, with a group and a section for each layer. */
export function importDxf(text: string, into: Model = blankModel(), reading: Reading = {}): Imported {
  const entities = readEntities(text);
  const { lines, leftOut } = readLines(entities);
  const hasBlocks = leftOut.has('INSERT');
  if (lines.length === 0) throw new InputError({ code: 'imports.noLines', hasBlocks });

  const stated = reading.unit ?? statedUnit(entities);
  const large = lines.some(({ start, end }) => norm(combine(1, end, -1, start)) > LARGEST_IN_METRES);
  const length = stated ?? (large ? 'mm' : into.units.length);
  const scaled = (point: Vector3): Vector3 => combine(METRES[length] / METRES[into.units.length], point, 0, point);
  if (lines.some(({ start, end }) => !Number.isFinite(norm(scaled(start)) + norm(scaled(end)))))
    throw new InputError({ code: 'imports.hugeCoordinate' });
  const { model, warnings } = importLines(
    into,
    lines.map((line) => ({ ...line, start: scaled(line.start), end: scaled(line.end) })),
    reading,
  );
  const entityCounts = [...leftOut].map(([entity, count]) => ({ entity, count }));
  const others: Message[] = leftOut.size ? [{ code: 'imports.entitiesLeftOut', entityCounts, hasBlocks }] : [];
  return {
    model,
    warnings: [
      { code: reading.unit ? 'imports.givenUnit' : stated ? 'imports.statedUnit' : 'imports.assumedUnit', length },
      ...warnings,
      ...others,
      ...standInWarnings(into, model),
    ],
  };
}
