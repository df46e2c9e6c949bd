// Where the window opens: as it was left, moved and shrunk to lie on a screen that is there now.
import * as z from 'zod';

export const SMALLEST_WINDOW = { width: 960, height: 600 };
const FIRST_WINDOW = { width: 1440, height: 900 };

interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const placeSchema = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() });

const overlap = (a: Area, b: Area): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** `screens` are the work areas, the main one first. */
export function windowPlace(remembered: unknown, screens: Area[]): Area & { maximized: boolean } {
  const last = placeSchema.safeParse(remembered).data;
  const screen = last ? screens.reduce((a, b) => (overlap(b, last) > overlap(a, last) ? b : a)) : screens[0];
  const fit = (at: 'x' | 'y', size: 'width' | 'height'): [number, number] => {
    const length = Math.min(Math.max((last ?? FIRST_WINDOW)[size], SMALLEST_WINDOW[size]), screen[size]);
    const spare = screen[size] - length;
    return [screen[at] + (last ? Math.min(Math.max(last[at] - screen[at], 0), spare) : Math.round(spare / 2)), length];
  };
  const [x, width] = fit('x', 'width');
  const [y, height] = fit('y', 'height');
  return { x, y, width, height, maximized: last?.maximized ?? false };
}
