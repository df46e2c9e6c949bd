import { colourOf } from '../theme/palette';
import type { Canvas, Mark } from './plot';

const BAND_OPACITY = 0.14;
const DOT_RADIUS = 4;

interface Area {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export function drawMark(mark: Mark, { context, palette, x, y }: Canvas, area: Area): void {
  const span = (at: Mark['x'], pixel: (value: number) => number, whole: number[]): number[] =>
    at === undefined ? whole : (typeof at === 'number' ? [at, at] : at).map(pixel);
  const [left, right] = span(mark.x, x, [area.left, area.right]);
  const [bottom, top] = span(mark.y, y, [area.bottom, area.top]);
  context.fillStyle = context.strokeStyle = colourOf(mark.colour ?? 'muted', palette);
  context.lineWidth = 1;
  context.setLineDash(mark.dashed ? [4, 3] : []);
  context.beginPath();
  if (typeof mark.x === 'object' || typeof mark.y === 'object') {
    context.globalAlpha = BAND_OPACITY;
    context.fillRect(left, top, right - left, bottom - top);
    context.globalAlpha = 1;
  } else if (mark.x !== undefined && mark.y !== undefined) {
    context.arc(left, top, DOT_RADIUS, 0, 2 * Math.PI);
    context.fill();
    context.strokeStyle = palette.panel;
    context.stroke();
  } else {
    context.moveTo(Math.floor(left) + 0.5, Math.floor(top) + 0.5);
    context.lineTo(Math.floor(right) + 0.5, Math.floor(bottom) + 0.5);
    context.stroke();
  }
  if (!mark.label || left > area.right || right < area.left) return;
  const { width } = context.measureText(mark.label);
  const start = Math.max(left, area.left) + 6;
  context.fillText(mark.label, start + width > area.right ? left - 6 - width : start, Math.max(top - 5, area.top + 12));
}
