// Every screen, by its section of the side bar. A section with several screens shows them as tabs.
import Activity from '@lucide/svelte/icons/activity';
import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import Building from '@lucide/svelte/icons/building-2';
import ChartSpline from '@lucide/svelte/icons/chart-spline';
import FileText from '@lucide/svelte/icons/file-text';
import FoldVertical from '@lucide/svelte/icons/fold-vertical';
import Grid from '@lucide/svelte/icons/grid-3x3';
import Radical from '@lucide/svelte/icons/radical';
import Sliders from '@lucide/svelte/icons/sliders-horizontal';
import Target from '@lucide/svelte/icons/target';
import type { Component } from 'svelte';

export interface ScreenEntry {
  readonly id: string;
  readonly label: string;
  /** A screen is mounted only while it is shown, so it keeps its state in a module. */
  readonly load: () => Promise<{ default: Component }>;
}

export interface Section {
  readonly label: string;
  readonly icon: Component<{ size?: number; strokeWidth?: number }>;
  /** A line is drawn above it. */
  readonly startsGroup?: boolean;
  readonly screens: readonly ScreenEntry[];
}

const screen = (id: string, label: string, load: ScreenEntry['load']): ScreenEntry => ({ id, label, load });

export const SECTIONS: readonly Section[] = [
  {
    label: 'Model',
    icon: Building,
    screens: [screen('model', 'Model', () => import('../modelling/ModelScreen.svelte'))],
  },
  {
    label: 'Study',
    icon: Sliders,
    screens: [screen('study', 'Study', () => import('../study/StudyScreen.svelte'))],
  },
  {
    label: 'Design',
    icon: Target,
    screens: [
      screen('sensitivity', 'Which member?', () => import('../design/SensitivityScreen.svelte')),
      screen('target', 'How much?', () => import('../design/TargetScreen.svelte')),
      screen('avoid', 'Avoid a band', () => import('../design/BandScreen.svelte')),
      screen('map', 'Map', () => import('../design/MapScreen.svelte')),
      screen('removal', 'What if lost?', () => import('../design/RemovalScreen.svelte')),
    ],
  },
  {
    label: 'Statics',
    icon: ArrowDownToLine,
    startsGroup: true,
    screens: [screen('statics', 'Statics', () => import('../statics/StaticsScreen.svelte'))],
  },
  {
    label: 'Earthquake',
    icon: Activity,
    screens: [
      screen('history', 'Time history', () => import('../earthquake/HistoryScreen.svelte')),
      screen('spectrum-analysis', 'Spectrum analysis', () => import('../earthquake/SpectrumScreen.svelte')),
      screen('response-sweep', 'Against α', () => import('../earthquake/SweepScreen.svelte')),
      screen('records', 'Records', () => import('../earthquake/RecordsScreen.svelte')),
    ],
  },
  {
    label: 'Damping',
    icon: ChartSpline,
    screens: [
      screen('damped', 'Damped modes', () => import('../damping/DampedScreen.svelte')),
      screen('damper', 'Damper sizing', () => import('../damping/DamperScreen.svelte')),
    ],
  },
  {
    label: 'Buckling',
    icon: FoldVertical,
    screens: [screen('buckling', 'Buckling', () => import('../buckling/BucklingScreen.svelte'))],
  },
  {
    label: 'Matrices',
    icon: Grid,
    startsGroup: true,
    screens: [
      screen('eigen', 'Eigenvalues', () => import('../matrices/PencilScreen.svelte')),
      screen('polyeig', 'Polynomial', () => import('../matrices/PolynomialScreen.svelte')),
    ],
  },
  {
    label: 'Roots',
    icon: Radical,
    screens: [screen('roots', 'Roots', () => import('../roots/RootsScreen.svelte'))],
  },
  {
    label: 'Report',
    icon: FileText,
    startsGroup: true,
    screens: [screen('report', 'Report', () => import('../report/ReportScreen.svelte'))],
  },
];

/** The screens whose results are of the model as it stands, wherever the sliders are. */
export const WITHOUT_SLIDERS: ReadonlySet<string> = new Set([
  'sensitivity',
  'removal',
  'statics',
  'history',
  'spectrum-analysis',
  'damped',
  'damper',
  'buckling',
]);

/** Mounted once, whatever the screen: a feature's menu commands and dialogs. */
export const LAYERS: readonly ScreenEntry['load'][] = [
  () => import('../modelling/ModellingLayer.svelte'),
  () => import('../earthquake/EarthquakeLayer.svelte'),
];
