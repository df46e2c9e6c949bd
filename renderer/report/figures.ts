import { PlotDrawing } from '../plot/drawing';
import type { Plot } from '../plot/plot';
import { PALETTES } from '../theme/palette';
import { PRESETS } from '../view/camera';
import { drawFlat } from '../view/flat';
import type { Markup } from './markup';
import type { TitledPicture } from './reporter';
import { SvgCanvas } from './svg-canvas';

/** The width of the page's text, in pixels. */
export const PAGE_WIDTH = 680;

const PAPER = { ...PALETTES.light, view: '#ffffff' };

export function plotSvg(id: string, plot: Plot): Markup {
  const canvas = new SvgCanvas(id, PAGE_WIDTH, plot.equalScales ? 420 : 300);
  const drawing = new PlotDrawing(canvas as unknown as HTMLCanvasElement, {}, () => {}, { isVirtual: true });
  try {
    drawing.show(plot, PAPER);
    drawing.drawMarks(canvas.getContext(), plot.marks);
    return canvas.toSvg(plot.title);
  } finally {
    drawing.chart.destroy();
  }
}

/** One of `across` in a row. */
export function pictureSvg(id: string, { title, show = {}, view, ...picture }: TitledPicture, across: number): Markup {
  // Drawn larger than it is printed, so that the margins and symbols of a small picture shrink with it.
  const size = across === 1 ? { width: PAGE_WIDTH, height: 380 } : { width: 920 / across, height: 380 };
  const canvas = new SvgCanvas(id, Math.round(size.width), size.height);
  drawFlat(canvas.getContext(), size, picture, show, PAPER, view && PRESETS[view]);
  return canvas.toSvg(title);
}
