// The loads of one case, as arrows with their sizes.
import { combine, memberAxes, norm, toGlobal, type Vector3 } from '../../core/model/geometry';
import { unitLabel, type Quantity } from '../../core/model/quantities';
import type { LoadCase } from '../../core/model/schema';
import { brief } from '../../core/presentation/numbers';
import type { Pixel } from './camera';
import type { Layout } from './layout';
import { shifted, type Pen } from './pen';

/** More loads than this are labelled only when zoomed in on. */
const FEW_LOADS = 24;
const ARROW_SPACING = 16;

export function drawLoads(pen: Pen, layout: Layout, { nodal = [], uniform = [] }: LoadCase): void {
  const { camera, palette } = pen;
  const { model } = layout;
  const colour = palette['series-6'];
  const labels: [string, Pixel][] = [];
  const label = (load: Vector3, quantity: Quantity, at: Pixel): number =>
    labels.push([`${brief(norm(load))} ${unitLabel(quantity, model.units)}`, at]);
  const heading = (load: Vector3): Pixel => camera.direction(combine(1 / norm(load), load, 0, load));
  const lines = new Map(layout.members.map((line) => [model.members[line.index].id, line]));
  const memberPixels = layout.typicalLength * camera.framing.zoom;
  const few = nodal.length + uniform.length <= FEW_LOADS;
  const height = Math.min(16, 0.16 * memberPixels);
  const reach = few ? 36 : Math.min(36, 0.4 * memberPixels);

  pen.stroke(colour, 1.3, () => {
    for (const { node, fx = 0, fy = 0, fz = 0, mx = 0, my = 0, mz = 0 } of nodal) {
      const point = layout.points[layout.nodeIndex.get(node) ?? -1];
      const tip = point && camera.project(point);
      if (!tip || !pen.sees(tip)) continue;
      const [force, moment]: Vector3[] = [
        [fx, fy, fz],
        [mx, my, mz],
      ];
      if (norm(force) > 0) {
        const tail = shifted(tip, heading(force), -reach);
        pen.arrow(tail, shifted(tip, heading(force), -3), Math.min(6, reach / 3));
        label(force, 'force', shifted(tail, [0, -8]));
      }
      if (!(norm(moment) > 0)) continue;
      label(moment, 'moment', shifted(tip, [0, 24]));
      // Seen along its axis a moment is a turning arrow, and otherwise a double-headed one.
      const facing = camera.nearness(moment) / norm(moment);
      if (Math.abs(facing) < 0.9) {
        for (const pixels of [30, 35]) pen.arrow(tip, shifted(tip, heading(moment), pixels));
        continue;
      }
      const arc = Array.from({ length: 13 }, (_, at) => -Math.sign(facing) * 0.36 * at).map((angle) =>
        shifted(tip, [Math.cos(angle), Math.sin(angle)], 13),
      );
      pen.line(...arc);
      pen.arrow(arc[11], arc[12]);
    }
  });

  pen.stroke(`${colour}a0`, 1, () => {
    for (const { member, axes, wx = 0, wy = 0, wz = 0 } of uniform) {
      const line = lines.get(member);
      if (!line || !(wx || wy || wz)) continue;
      const roll = model.kind === 'plane' ? 0 : model.members[line.index].roll;
      const load: Vector3 =
        axes === 'local' ? toGlobal(memberAxes(line.start, line.end, roll), [wx, wy, wz]) : [wx, wy, wz];
      const start = camera.project(line.start);
      const end = camera.project(line.end);
      const span = shifted(end, start, -1);
      if (!pen.sees(start, Math.hypot(...span))) continue;
      const tailOf = (tip: Pixel): Pixel => shifted(tip, heading(load), -height);
      const count = Math.max(2, Math.min(40, Math.round(Math.hypot(...span) / ARROW_SPACING)));
      for (let at = 0; at <= count; at++) {
        const tip = shifted(start, span, at / count);
        pen.arrow(tailOf(tip), tip, Math.min(4, height / 2));
      }
      pen.line(tailOf(start), tailOf(end));
      if (Math.hypot(...span) > 60) label(load, 'forcePerLength', shifted(tailOf(shifted(start, span, 0.5)), [0, -7]));
    }
  });
  if (few || memberPixels > 110) for (const [text, at] of labels) pen.text(text, at, colour);
}
