// How a kind of saved study becomes a section of the report. The command line uses reporters too, so they and all that
// they import are plain TypeScript: no Svelte, no DOM and no host.
import type { ZodType } from 'zod';
import { InputError } from '../../core/model/problems';
import type { ImportedRecord } from '../../core/model/project';
import type { Model } from '../../core/model/schema';
import type { Message } from '../../core/presentation/message';
import type { Table } from '../../core/presentation/table';
import type { AnalysisInput } from '../../main/analyses/contract';
import type { Ask } from '../../main/analyses/report-contract';
import type { Plot } from '../plot/plot';
import type { Picture, Switches } from '../view/picture';

/** A label, and its value with its unit. */
export type Fact = readonly [string, string];

export type TitledPicture = Picture & { readonly title: string; readonly show?: Partial<Switches> };

export type Block =
  | { readonly note: string }
  | { readonly warnings: readonly Message[] }
  /** Settings, and the evidence of accuracy. */
  | { readonly facts: readonly Fact[] }
  | { readonly table: Table }
  /** Drawn as SVG, so a backdrop may use paths, rectangles and text, but no images. */
  | { readonly plot: Plot }
  /** Neighbouring pictures share a row. */
  | { readonly picture: TitledPicture };

/** Blocks, among which those that do not apply may be left empty. */
export type Blocks = readonly (Block | false | null | undefined)[];

export type { Ask };

export interface ReportContext {
  readonly model: Model;
  readonly records: readonly ImportedRecord[];
  readonly analyse: Ask;
  /** For the analyses that need a prepared study, such as `step`. It leaves the window's own study alone. */
  inStudy(study: AnalysisInput<'openStudy'>): Ask;
}

export interface Reporter {
  /** As it is saved in a project. */
  readonly kind: string;
  readonly title: string;
  /** Runs the study afresh. */
  blocks(settings: unknown, context: ReportContext): Promise<Blocks>;
}

export function reporter<Settings>(
  kind: string,
  title: string,
  schema: ZodType<Settings>,
  blocks: (settings: Settings, context: ReportContext) => Promise<Blocks>,
): Reporter {
  return {
    kind,
    title,
    async blocks(settings, context) {
      const { success, data } = schema.safeParse(settings);
      if (!success) throw new InputError('It has settings that this version cannot read.');
      return blocks(data, context);
    },
  };
}
