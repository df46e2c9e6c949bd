// The model's grid lines with their bubbles, and the names of its storeys.
import type { Vector3 } from '../../core/model/geometry';
import type { Model } from '../../core/model/schema';
import type { Pixel } from './camera';
import { gridBox, type Box, type Layout } from './layout';
import { shifted, type Pen } from './pen';
import type { WorkPlane } from './picture';

const BUBBLE_RADIUS = 8;
/** From the model's edge to a bubble's centre. */
const BUBBLE_REACH = 26;
/** A direction that looks shorter than this is seen end on. */
const END_ON = 0.12;
const STOREY_TICK = 12;

const along = (axis: number): Vector3 => [+(axis === 0), +(axis === 1), +(axis === 2)];
const seenLength = ({ camera }: Pen, axis: number): number => Math.hypot(...camera.direction(along(axis)));

/** On the ground or the plan in hand, with the bubble at the near end. In an elevation it stands upright. */
function gridEnds(pen: Pen, { low, high }: Box, axis: number, at: number, level: number): Vector3[] {
  const place = (across: number, z: number): Vector3 => (axis === 0 ? [at, across, z] : [across, at, z]);
  const other = 1 - axis;
  if (seenLength(pen, axis) < END_ON) return [];
  if (seenLength(pen, other) < END_ON || high[other] === low[other])
    return [place(low[other], low[2]), place(low[other], high[2])];
  const isPlan = seenLength(pen, 2) < END_ON;
  // A plan has its bubbles at the top and the left.
  const isHighEnd = isPlan ? axis === 0 : pen.camera.nearness(along(other)) > 0;
  const ends = [place(low[other], level), place(high[other], level)];
  return isHighEnd ? ends : ends.reverse();
}

function drawGridLines(pen: Pen, { gridLines }: Model, box: Box, level: number): void {
  const { camera, context, palette } = pen;
  const bubbles: Pixel[] = [];
  for (const { id, x, y } of gridLines) {
    const [start, end] = gridEnds(pen, box, x === undefined ? 1 : 0, x ?? y ?? NaN, level).map((point) =>
      camera.project(point),
    );
    const length = end && Math.hypot(end[0] - start[0], end[1] - start[1]);
    if (!(length > 1)) continue;
    const heading: Pixel = [(end[0] - start[0]) / length, (end[1] - start[1]) / length];
    const centre = shifted(end, heading, BUBBLE_REACH);
    const hasRoom = bubbles.every(([left, top]) => Math.hypot(left - centre[0], top - centre[1]) > 2 * BUBBLE_RADIUS);
    context.setLineDash([9, 3, 2, 3]);
    pen.stroke(`${palette.muted}70`, 0.8, () =>
      pen.line(shifted(centre, heading, -BUBBLE_RADIUS), shifted(start, heading, -8)),
    );
    context.setLineDash([]);
    if (!hasRoom) continue;
    bubbles.push(centre);
    pen.text(id, centre, palette.muted);
    if (context.measureText(id).width < 2 * BUBBLE_RADIUS)
      pen.stroke(palette.muted, 0.8, () => context.arc(...centre, BUBBLE_RADIUS, 0, 2 * Math.PI));
  }
}

/** Up the leftmost edge of the model's box. */
function drawStoreyNames(pen: Pen, { storeys }: Model, { low, high }: Box): void {
  const { camera, palette } = pen;
  if (seenLength(pen, 2) < END_ON) return;
  const [x, y] = [0, 1].map((axis) => (camera.direction(along(axis))[0] >= 0 ? low : high)[axis]);
  for (const { id, z } of storeys.toSorted((a, b) => b.z - a.z)) {
    const edge = camera.project([x, y, z]);
    pen.stroke(`${palette.muted}70`, 0.8, () => pen.line(shifted(edge, [-3, 0]), shifted(edge, [-STOREY_TICK, 0])));
    pen.text(id, shifted(edge, [-STOREY_TICK - 3, 0]), palette.muted, 'right');
  }
}

export function drawGrids(pen: Pen, { model }: Layout, plane?: WorkPlane): void {
  if (model.gridLines.length + model.storeys.length === 0) return;
  const box = gridBox(model);
  drawGridLines(pen, model, box, plane?.axis === 2 ? plane.at : box.low[2]);
  drawStoreyNames(pen, model, box);
}
