// Flat drawing over the model, in pixels.
import type { Palette } from '../theme/palette';
import type { Camera, Pixel } from './camera';

/** Text keeps clear of other text by cells of this many pixels. */
const CELL = 6;

export class Pen {
  readonly #taken = new Set<number>();

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly camera: Camera,
    readonly palette: Palette,
  ) {
    context.font = "10.5px 'Inter Variable', system-ui, sans-serif";
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
  }

  /** Strokes whatever `trace` draws, as one path. */
  stroke(colour: string, width: number, trace: () => void): void {
    const { context } = this;
    context.beginPath();
    trace();
    [context.strokeStyle, context.lineWidth] = [colour, width];
    context.stroke();
  }

  line(...pixels: readonly Pixel[]): void {
    pixels.forEach(([x, y], at) => (at ? this.context.lineTo(x, y) : this.context.moveTo(x, y)));
  }

  arrow(tail: Pixel, [x, y]: Pixel, head = 6): void {
    const heading = Math.atan2(y - tail[1], x - tail[0]);
    const barb = (turn: number): Pixel => [x - head * Math.cos(heading + turn), y - head * Math.sin(heading + turn)];
    this.line(tail, [x, y]);
    this.line(barb(0.42), [x, y], barb(-0.42));
  }

  sees([x, y]: Pixel, margin = 60): boolean {
    const { width, height } = this.camera.size;
    return x > -margin && y > -margin && x < width + margin && y < height + margin;
  }

  /** Left out where it would cover other text. */
  text(text: string, [x, y]: Pixel, colour: string, align: 'left' | 'center' | 'right' = 'center'): void {
    const cell = (column: number, row: number): number => 4096 * Math.floor(row / CELL) + Math.floor(column / CELL);
    if (!this.sees([x, y], 0) || this.#taken.has(cell(x, y))) return;
    const { context } = this;
    const { width } = context.measureText(text);
    const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
    const cells: number[] = [];
    for (let column = left; column < left + width + CELL; column += CELL)
      cells.push(cell(column, y - 5), cell(column, y), cell(column, y + 5));
    if (cells.some((at) => this.#taken.has(at))) return;
    for (const at of cells) this.#taken.add(at);
    this.label(text, [left, y], colour);
  }

  /** From its left end, whatever it covers. */
  label(text: string, [x, y]: Pixel, colour: string): void {
    const { context } = this;
    context.strokeStyle = this.palette.view;
    context.fillStyle = colour;
    context.lineWidth = 3;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

export const shifted = ([x, y]: Pixel, [dx, dy]: Pixel, times = 1): Pixel => [x + times * dx, y + times * dy];
