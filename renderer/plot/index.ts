export type { Axis, Canvas, Mark, Plot, Series } from './plot';
export { default as PlotPanel } from './PlotPanel.svelte';
