// Sections that the file draws, and states no properties for: Section Designer, encased, cold-formed and cross shapes.
import { ringContains, sidesOf, type Point2, type Ring } from '../../../model/polygon';
import type { Material, PrismaticSection } from '../../../model/schema';
import { sectionProperties } from '../../../model/sections';
import { Entry } from './entry';
import { shapeNamed, sizedSection } from './shapes';

/** In the section's plane, with the depth along the second coordinate. */
export interface Piece {
  readonly solids: readonly Ring[];
  readonly hole?: Ring;
  readonly material: Material;
  readonly J?: number;
}

export interface BuiltUp {
  readonly section: PrismaticSection;
  /** Its mass over that of its transformed area in the base material. */
  readonly massFactor: number;
  readonly depth: number;
  readonly width: number;
}

const SIDES = 48;

const box = (left: number, bottom: number, right: number, top: number): Ring => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const centred = (b: number, h: number): Ring => box(-b / 2, -h / 2, b / 2, h / 2);

/** A polygon of the circle's area. */
function round(d: number): Ring {
  const step = (2 * Math.PI) / SIDES;
  const radius = (d / 2) * Math.sqrt(step / Math.sin(step));
  return Array.from({ length: SIDES }, (_, k) => [radius * Math.cos(k * step), radius * Math.sin(k * step)]);
}

/** About the middle of its bounding box. */
export function pieceOf(section: PrismaticSection, material: Material): Piece | undefined {
  const { J } = sectionProperties(section);
  const piece = (solids: Ring[], hole?: Ring): Piece => ({ solids, hole, material, J });
  if (section.shape === 'circle') return piece([round(section.d)]);
  if (section.shape === 'pipe') return piece([round(section.d)], round(section.d - 2 * section.t));
  if (section.shape === 'general') return undefined;
  const { b, h } = section;
  if (section.shape === 'rectangle') return piece([centred(b, h)]);
  if (section.shape === 'box')
    return piece([centred(b, h)], centred(b - 2 * section.t, h - 2 * (section.tf ?? section.t)));
  const { tf, tw } = section;
  const top = box(-b / 2, h / 2 - tf, b / 2, h / 2);
  const bottom = box(-b / 2, -h / 2, b / 2, tf - h / 2);
  const web = (left: number, low: number, high: number): Ring => box(left, low - h / 2, left + tw, h / 2 - high);
  if (section.shape === 'tee') return piece([top, web(-tw / 2, 0, tf)]);
  if (section.shape === 'angle') return piece([bottom, web(-b / 2, tf, 0)]);
  if (section.shape === 'channel') return piece([top, bottom, web(-b / 2, tf, tf)]);
  if (section.shape !== 'I') return undefined;
  const { b2 = b, tf2 = tf } = section;
  return piece([top, box(-b2 / 2, -h / 2, b2 / 2, tf2 - h / 2), web(-tw / 2, tf2, tf)]);
}

/** Cold-formed C and Z with square corners, and the concrete cross. */
export function platedPiece(shape: string, entry: Entry, material: Material): Piece | undefined {
  if (!/^(COLDFORMED[CZ]|CONCRETECROSS)$/.test(shape)) return undefined;
  const h = entry.needed('D');
  const b = entry.needed('B');
  const t = entry.needed('T', 'TW');
  if (shape === 'CONCRETECROSS') {
    const tf = entry.needed('TF');
    return {
      material,
      solids: [centred(t, h), box(-b / 2, -tf / 2, -t / 2, tf / 2), box(t / 2, -tf / 2, b / 2, tf / 2)],
    };
  }
  const lip = Math.max(entry.amount('LIP') ?? 0, t);
  const upper = [box(t / 2, h / 2 - t, b - t / 2, h / 2), box(b - 1.5 * t, h / 2 - lip, b - t / 2, h / 2 - t)];
  const lower = upper.map((ring) => ring.map(([x, y]): Point2 => [shape.endsWith('Z') ? -x : x, -y]));
  return { material, solids: [centred(t, h), ...upper, ...lower], J: ((h + 2 * b + 2 * lip - 4 * t) * t ** 3) / 3 };
}

function moved({ solids, hole, ...rest }: Piece, move: (point: Point2) => Point2): Piece {
  return { ...rest, solids: solids.map((ring) => ring.map(move)), hole: hole?.map(move) };
}

function turned([x, y]: Point2, degrees: number): Point2 {
  const angle = (degrees * Math.PI) / 180;
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

export interface Lookup {
  material(name: string | undefined, user: Entry): Material;
  section(name: string): PrismaticSection | undefined;
}

/** Bars are left out, as they are of ETABS's own properties. Undefined where a shape is not known. */
export function designedPieces(designed: Entry, base: Material, lookup: Lookup): Piece[] | undefined {
  const shapes = new Map<string, Entry>();
  let axis = 90;
  for (const row of designed.rows()) {
    const number = row.text('SHAPE');
    if (number === undefined) axis = row.number('ANGLE') ?? axis;
    else shapes.set(number, (shapes.get(number) ?? new Entry(row.names)).add(row.statements[0]));
  }
  const pieces: Piece[] = [];
  for (const shape of shapes.values()) {
    const type = shape.choice('SHAPETYPE');
    if (/REBAR|^REF/.test(type)) continue;
    const material = shape.text('MATERIAL') ? lookup.material(shape.text('MATERIAL'), shape) : base;
    const corners = shape.rows().filter((row) => row.text('POLYCORNER'));
    const known = shapeNamed(type);
    const section = lookup.section(shape.text('SECTION') ?? '') ?? (known && sizedSection('', known, shape));
    const piece =
      corners.length > 2
        ? { material, solids: [corners.map((row): Point2 => [row.needed('X'), row.needed('Y')])] }
        : section && pieceOf(section, material);
    if (!piece) return undefined;
    // A concrete L is drawn with its flange on top.
    const flips = [shape.flag('MIRROR2'), Boolean(shape.flag('MIRROR3')) !== /^CONC(RETE)?L$/.test(type)];
    const [xc, yc, rotation] = ['XC', 'YC', 'ROT'].map((key) => (corners.length ? 0 : (shape.number(key) ?? 0)));
    pieces.push(
      moved(piece, ([x, y]) => {
        const [u, v] = turned([flips[0] ? -x : x, flips[1] ? -y : y], rotation);
        return turned([u + xc, v + yc], 90 - axis);
      }),
    );
  }
  return pieces.length ? pieces : undefined;
}

type Moments = [area: number, x: number, y: number, xx: number, yy: number];

function momentsOf({ solids, hole }: Piece): Moments {
  const sums: Moments = [0, 0, 0, 0, 0];
  for (const ring of hole ? [...solids, hole] : solids) {
    const own = [0, 0, 0, 0, 0];
    for (const [[x0, y0], [x1, y1]] of sidesOf(ring)) {
      const doubled = x0 * y1 - x1 * y0;
      const terms = [
        1 / 2,
        (x0 + x1) / 6,
        (y0 + y1) / 6,
        (x0 * x0 + x0 * x1 + x1 * x1) / 12,
        (y0 * y0 + y0 * y1 + y1 * y1) / 12,
      ];
      terms.forEach((term, k) => (own[k] += doubled * term));
    }
    own.forEach((value, k) => (sums[k] += (ring === hole ? -1 : 1) * Math.sign(own[0]) * value));
  }
  return sums;
}

/** Saint-Venant's estimate for a solid figure: A⁴/40Ip. */
const solidTorsion = ([A, x, y, xx, yy]: Moments): number => A ** 4 / (40 * (xx + yy - (x * x + y * y) / A)) || 0;

/** Transformed to the base material. A piece that lies in a larger one displaces it. */
export function builtUp(id: string, pieces: readonly Piece[], base: Material): BuiltUp | undefined {
  const moments = pieces.map(momentsOf);
  const sums: Moments = [0, 0, 0, 0, 0];
  let mass = 0;
  let J = 0;
  pieces.forEach((piece, at) => {
    const [ring] = piece.solids;
    const middle = [0, 1].map((axis) => ring.reduce((sum, point) => sum + point[axis], 0) / ring.length);
    const probe: Point2 = piece.hole
      ? [0.999 * ring[0][0] + 0.001 * middle[0], 0.999 * ring[0][1] + 0.001 * middle[1]]
      : [middle[0], middle[1]];
    const holds = (outline: Ring | undefined): boolean => outline !== undefined && ringContains(outline, probe);
    const host = pieces.find(
      ({ solids, hole }, other) => moments[other][0] > moments[at][0] && solids.some(holds) && !holds(hole),
    );
    const ratio = (piece.material.E - (host?.material.E ?? 0)) / base.E;
    moments[at].forEach((value, k) => (sums[k] += ratio * value));
    mass += moments[at][0] * ((piece.material.density ?? 0) - (host?.material.density ?? 0));
    J += ratio * (piece.J ?? solidTorsion(moments[at]));
  });
  const [A, x, y, xx, yy] = sums;
  const Iy = yy - (y * y) / A;
  const Iz = xx - (x * x) / A;
  if (![A, Iy, Iz, J].every((value) => value > 0 && Number.isFinite(value))) return undefined;
  const points = pieces.flatMap(({ solids }) => solids.flat());
  const [width, depth] = [0, 1].map(
    (axis) =>
      points.reduce((most, point) => Math.max(most, point[axis]), -Infinity) -
      points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
  );
  const section: PrismaticSection = { id, shape: 'general', A, Iy, Iz, J, Ay: (5 * A) / 6, Az: (5 * A) / 6 };
  return { section, massFactor: base.density ? mass / (A * base.density) : 1, depth, width };
}
