// The colours of both themes. They live here rather than in CSS because plots and the model view draw with them too,
// and a report draws in the light theme whatever the window shows. Each is also a CSS variable: `--muted`.

const light = {
  background: '#f1f3f6',
  panel: '#ffffff',
  /** Table heads and toolbars. */
  raised: '#f7f8fa',
  field: '#ffffff',
  hover: '#eaedf2',
  border: '#dde1e8',
  outline: '#c3c9d4',
  grid: '#eceef2',
  text: '#1b2330',
  muted: '#5f6b7c',
  faint: '#b6bdc9',
  accent: '#1f63d6',
  'on-accent': '#ffffff',
  'accent-soft': '#e4edfc',
  selected: '#e8690b',
  success: '#17794a',
  warning: '#a15c00',
  'warning-soft': '#fdf3df',
  danger: '#c22f2f',
  'danger-soft': '#fdebeb',
  view: '#fcfcfd',
  member: '#4a5668',
  wall: '#1f9488',
  slab: '#9db0cc',
  'series-0': '#1f63d6',
  'series-1': '#e8690b',
  'series-2': '#14936b',
  'series-3': '#b43fa6',
  'series-4': '#0d9bb8',
  'series-5': '#b08a00',
  'series-6': '#d2404d',
  'series-7': '#6b55d3',
};

export type ColourName = keyof typeof light;
export type Palette = Readonly<Record<ColourName, string>>;

const dark: Palette = {
  background: '#12161c',
  panel: '#1a1f27',
  raised: '#1f252e',
  field: '#14181f',
  hover: '#29303b',
  border: '#2c333f',
  outline: '#414b5a',
  grid: '#252b35',
  text: '#e2e7ee',
  muted: '#97a2b3',
  faint: '#4d5767',
  accent: '#63a0ff',
  'on-accent': '#0b1526',
  'accent-soft': '#203250',
  selected: '#ff9a45',
  success: '#52c78f',
  warning: '#edb24f',
  'warning-soft': '#352b18',
  danger: '#ff8181',
  'danger-soft': '#3a2022',
  view: '#161a21',
  member: '#aab4c3',
  wall: '#35b8a8',
  slab: '#566a8a',
  'series-0': '#63a0ff',
  'series-1': '#ff9a45',
  'series-2': '#45c79b',
  'series-3': '#e07fd4',
  'series-4': '#4cc6e0',
  'series-5': '#dcbd45',
  'series-6': '#f77f89',
  'series-7': '#a595f7',
};

export const PALETTES = { light, dark } as const;

const SERIES_COLOURS = 8;

/** A name in the palette, the place of a series, or '#rrggbb'. */
export type Colour = ColourName | number | `#${string}`;

export function colourOf(colour: Colour, palette: Palette): string {
  if (typeof colour === 'number') return palette[`series-${colour % SERIES_COLOURS}` as ColourName];
  return palette[colour as ColourName] ?? colour;
}
