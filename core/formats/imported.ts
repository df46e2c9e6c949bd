// What the importers share.
import { addLines, type Line } from '../editing/edits/lines';
import { mergeNodes } from '../editing/edits/merge';
import type { PropertyList } from '../editing/selection';
import { dimensions, distance, extent, position, type Vector3 } from '../model/geometry';
import type { Member, Model } from '../model/schema';
import { drawingTolerance } from '../model/tolerance';
import { METRES } from '../model/units';
import type { Message } from '../presentation/message';
import type { Reading } from './import-options';

export interface Imported {
  /** Fits the schema, but may lack supports, mass or some reference. */
  readonly model: Model;
  /** What was assumed, or not carried over. */
  readonly warnings: readonly Message[];
}

export const Y_IS_UP: Message = { code: 'imports.yIsUp' };

/** Beyond these, in metres, a wrong unit is likelier than such a structure. */
const LIKELY = { leastSize: 0.3, mostSize: 2000, mostTypicalMember: 100 };
/** As a fraction of the size: what the arithmetic of a drawing program leaves. */
const ROUNDING = 1e-9;

const median = (values: readonly number[]): number | undefined => Float64Array.from(values).sort()[values.length >> 1];

function memberLengths({ nodes }: Model, members: readonly Member[]): number[] {
  const places = new Map(nodes.map((node) => [node.id, position(node)]));
  return members.flatMap(({ from, to }) => {
    const start = places.get(from);
    const end = places.get(to);
    return start && end ? distance(start, end) : [];
  });
}

/** The one asked for, or else the drawing's, kept well below a typical member so that a fine mesh survives. */
function joinTolerance(model: Model, lengths: readonly number[], { joinMetres }: Reading): number {
  if (joinMetres !== undefined)
    return Math.max(joinMetres / METRES[model.units.length], ROUNDING * extent(model.nodes));
  return Math.min(drawingTolerance(model), (median(lengths.filter(Boolean)) ?? Infinity) / 10);
}

/** A plane frame whose nodes have left the plane is a space frame. */
export function fitKind(model: Model): Model {
  return dimensions(model.nodes)[1] <= drawingTolerance(model) ? model : { ...model, kind: 'space' };
}

/** Merges the nodes within the tolerance, and names them, since their ids are lost. */
export function joinNodes(model: Model, tolerance: number, among?: ReadonlySet<string>): Imported {
  const { model: joined, survivors } = mergeNodes(model, tolerance, among);
  if (survivors.size === 0) return { model, warnings: [] };
  const pairs = [...survivors].slice(0, 8).map(([merged, kept]) => ({ merged, kept }));
  const millimetres = 1000 * tolerance * METRES[model.units.length];
  return { model: joined, warnings: [{ code: 'imports.nodesJoined', count: survivors.size, pairs, millimetres }] };
}

/** Joins the new members where their ends meet, under whatever node names. A tolerance that is given joins the old ones too. */
export function joinNewMembers(before: Model, after: Model, reading: Reading): Imported {
  const members = after.members.slice(before.members.length);
  if (members.length === 0 || reading.joinMetres === 0) return { model: after, warnings: [] };
  const joinable = reading.joinMetres === undefined ? members : after.members;
  const tolerance = joinTolerance(after, memberLengths(after, members), reading);
  return joinNodes(after, tolerance, new Set(joinable.flatMap(({ from, to }) => [from, to])));
}

/** States the size of what was added, and doubts one that no structure has. */
export function sizeWarnings(before: Model | undefined, after: Model): Message[] {
  const old = new Set(before?.nodes.map(({ id }) => id));
  const members = after.members.slice(before?.members.length);
  const ends = new Set(members.flatMap(({ from, to }) => [from, to]));
  const added = after.nodes.filter(({ id }) => !old.has(id) || ends.has(id));
  const size = extent(added);
  if (size === 0) return [];
  const { length } = after.units;
  const sides = dimensions(added).map((side) => (side > ROUNDING * size ? side : 0));
  const stated: Message = { code: 'imports.size', sides, length, isPart: old.size > 0 };
  const metres = size * METRES[length];
  const typical = (median(memberLengths(after, members)) ?? 0) * METRES[length];
  const isSmall = metres < LIKELY.leastSize;
  const isAbsurd = isSmall || metres > LIKELY.mostSize || typical > LIKELY.mostTypicalMember;
  return [isAbsurd ? { code: 'imports.doubtfulSize', stated, isSmall } : stated];
}

/** Says which sections and materials the import had to make up, and what else is still to be given. */
export function standInWarnings(before: Model, after: Model): Message[] {
  const made = (list: PropertyList): string[] =>
    after[list].map(({ id }) => id).filter((id) => !before[list].some((entry) => entry.id === id));
  const sections = [...made('sections'), ...made('areaSections')];
  const materials = made('materials');
  const warnings: Message[] = [];
  if (sections.length + materials.length > 0) warnings.push({ code: 'imports.standIns', sections, materials });
  if (before.kind !== after.kind && before.nodes.length) warnings.push({ code: 'imports.nowSpace' });
  if (after.supports.length + after.edgeSupports.length === 0) warnings.push({ code: 'imports.noSupports' });
  return warnings;
}

/** Adds lines given in the model's length unit. For a plane frame, a drawing in x–y is an elevation. */
export function importLines(model: Model, lines: readonly Line[], reading: Reading): Imported {
  const ends = lines.flatMap(({ start, end }) => [start, end].map(([x, y, z]) => ({ id: '', x, y, z })));
  const lengths = lines.map(({ start, end }) => distance(start, end));
  const whole = { ...model, nodes: [...model.nodes, ...ends] };
  const tolerance = joinTolerance(whole, lengths, reading);
  const [, isFlatInY, isFlatInZ] = dimensions(ends).map((side) => side <= Math.max(tolerance, drawingTolerance(whole)));
  const elevation = model.kind === 'plane' && isFlatInZ && !isFlatInY;
  const plane = model.kind === 'plane' && isFlatInY ? median(ends.map(({ y }) => y)) : undefined;
  const upright = ([x, y, z]: Vector3): Vector3 => (elevation ? [x, 0, y] : [x, plane ?? y, z]);
  const added = addLines(
    model,
    lines.map((line) => ({ ...line, start: upright(line.start), end: upright(line.end) })),
    tolerance,
  );
  const warnings: Message[] = elevation ? [Y_IS_UP] : [];
  if (added.skipped) warnings.push({ code: 'imports.linesSkipped', count: added.skipped });
  return { model: fitKind(added.model), warnings };
}
