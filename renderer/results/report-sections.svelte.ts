// What each screen offers to the calculation report: plain data, asked for when the report is made.
import { untrack } from 'svelte';
import type { Plot } from '../plot/plot';
import type { Table } from './table';

export type ReportBlock =
  | { readonly note: string }
  | { readonly warnings: readonly string[] }
  /** Label and value, with its unit: settings, and the evidence of accuracy. */
  | { readonly facts: readonly (readonly [string, string])[] }
  | { readonly table: Table }
  | { readonly plot: Plot }
  /** `png` gives a data URL, drawn in the light theme. */
  | { readonly picture: { readonly title: string; png(): string | Promise<string> } };

export interface ReportSection {
  readonly title: string;
  readonly blocks: readonly ReportBlock[];
}

type Offer = () => ReportSection | undefined;

let offers = $state.raw<readonly { screen: string; offer: Offer }[]>([]);

/** Call once, in the module that holds the screen's state. `offer` gives undefined while results are absent or stale. */
export function offerSection(screen: string, offer: Offer): void {
  untrack(() => (offers = [...offers, { screen, offer }]));
}

/** The current sections of a screen. */
export const sectionsOf = (screen: string): ReportSection[] =>
  offers.flatMap((entry) => (entry.screen === screen && entry.offer()) || []);
