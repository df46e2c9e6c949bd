// The flags of every command that reads a model.
import { Option, type Command } from 'commander';
import { LENGTH_UNITS, type ImportOptions } from '../../core/formats/import-options';

export interface ImportFlags {
  readonly modelUnit?: ImportOptions['unit'];
  readonly join?: string;
}

export const withImportFlags = (command: Command): Command =>
  command
    .addOption(new Option('--model-unit <unit>', "the unit of an imported model's coordinates").choices(LENGTH_UNITS))
    .option('--join <length>', "join an imported model's ends that are this near, such as 5mm");

export const importOptionsOf = ({ modelUnit, join }: ImportFlags): ImportOptions => ({ unit: modelUnit, join });
