// A model as SVG paths in a box: an elevation of a plane frame, an axonometric view of a space frame.
import { position, type Vector3 } from '../../core/model/geometry';
import { turn } from '../../core/model/polygon';
import type { Model } from '../../core/model/schema';
import { cellsOf } from '../view/area-cells';
import { layoutOf } from '../view/layout';

type Point = readonly [number, number];

export interface Sketch {
  readonly slabs: string;
  readonly walls: string;
  readonly outlines: string;
  readonly members: string;
  readonly bars: string;
  readonly links: string;
  readonly supports: string;
  readonly edgeSupports: string;
  readonly masses: string;
}

const MARGIN = 14;
const AZIMUTH = 0.42;
const ELEVATION = 0.26;

function projected([x, y, z]: Vector3, kind: Model['kind']): Point {
  if (kind === 'plane') return [x, -z];
  const away = x * Math.sin(AZIMUTH) + y * Math.cos(AZIMUTH);
  return [x * Math.cos(AZIMUTH) - y * Math.sin(AZIMUTH), -z * Math.cos(ELEVATION) - away * Math.sin(ELEVATION)];
}

function zigzag([x1, y1]: Point, [x2, y2]: Point): string {
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const swing = Math.min(5, length / 6) / length;
  const corners = [
    [0.25, 0],
    [0.33, 1],
    [0.44, -1],
    [0.56, 1],
    [0.67, -1],
    [0.75, 0],
    [1, 0],
  ];
  return `M${x1} ${y1}${corners.map(([t, side]) => `L${x1 + t * (x2 - x1) + side * swing * (y2 - y1)} ${y1 + t * (y2 - y1) - side * swing * (x2 - x1)}`).join('')}`;
}

export function sketch(model: Model, width: number, height: number): Sketch {
  const flat = model.nodes.map((node) => projected(position(node), model.kind));
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    flat.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  const fit = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
  const scale = Number.isFinite(fit) ? fit : 0;
  const onPage = ([x, y]: Point): Point => [
    Number((width / 2 + scale * (x - (left + right) / 2)).toFixed(1)),
    Number((height / 2 + scale * (y - (top + bottom) / 2)).toFixed(1)),
  ];
  const points = new Map(model.nodes.map(({ id }, index) => [id, onPage(flat[index])]));
  const at = (id: string): Point => points.get(id) ?? [0, 0];
  const lines = (truss: boolean): string =>
    model.members
      .filter(({ type }) => (type === 'truss') === truss)
      .map(({ from, to }) => `M${at(from).join(' ')}L${at(to).join(' ')}`)
      .join('');
  const size = Math.min(6, height / 40);
  const support = (fixed: boolean): string =>
    fixed ? `m${-size} 0h${2 * size}v${size / 2}h${-2 * size}z` : `l${size} ${1.5 * size}h${-2 * size}z`;
  const placed = (point: Vector3): Point => onPage(projected(point, model.kind));
  const through = (corners: readonly Point[]): string => `M${corners.map((corner) => corner.join(' ')).join('L')}`;
  const { areas } = layoutOf(model);
  // All turn one way, or two that overlap would leave a hole.
  const filled = (walls: boolean): string =>
    areas
      .filter(({ isWall }) => isWall === walls)
      .flatMap(({ shape }) => cellsOf(shape).map((cell) => cell.map((point) => placed(shape.lifted(point)))))
      .map(([a, b, c, d]) => through(turn(a, b, c) + turn(a, c, d) < 0 ? [d, c, b, a] : [a, b, c, d]))
      .join('');
  return {
    slabs: filled(false),
    walls: filled(true),
    outlines: areas.flatMap(({ shape }) => shape.boundary.map((side) => through(side.map(placed)))).join(''),
    members: lines(false),
    bars: lines(true),
    links: model.links.map(({ from, to }) => (to ? zigzag(at(from), at(to)) : '')).join(''),
    supports: model.supports
      .filter(({ fix }) => fix.includes('uz'))
      .map(({ node, fix }) => `M${at(node).join(' ')}${support(fix.includes('ry'))}`)
      .join(''),
    edgeSupports: model.edgeSupports.map(({ from, to }) => through([at(from), at(to)])).join(''),
    masses:
      model.members.length + areas.length ? '' : model.masses.map(({ node }) => `M${at(node).join(' ')}h0`).join(''),
  };
}
