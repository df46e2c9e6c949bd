// What ETABS and SAP2000 files have in common: refusals, the ledger of an import, and exporting changes.
import { counted } from '../numbers';
import { nameList, type Quote, type Quoted } from '../phrases';

export const EFFECT_NAMES = { leftOut: 'Left out', approximated: 'Approximated', note: 'Note' };

type Entry = { effect: keyof typeof EFFECT_NAMES; what: Quoted; count: number; examples: readonly string[] };
type Parts = { noun: string; ids: readonly string[] };

const exportSteps = (program: string): string =>
  program === 'ETABS'
    ? 'In ETABS choose File › Export › ETABS .e2k Text File'
    : 'In SAP2000 choose File › Export › SAP2000 .s2k Text File, with all of the model definition ticked';

const parts = ({ noun, ids }: Parts): string =>
  `${ids.length > 1 ? `${ids.length} × ` : ''}${noun} ${nameList(ids, 5)}`;

export const CSI = {
  'csi.binary': ({ program }: { program: string }): string =>
    `This is ${program}'s binary file, which only ${program} can read. ${exportSteps(program)}, and open that file. ` +
    `The ${program === 'ETABS' ? '.$et' : '.$2k'} file that ${program} saves beside the model opens too.`,
  'csi.wholeModel': (): string =>
    'This is a whole ETABS or SAP2000 model, which cannot be added to another. Open it instead.',
  'csi.ownUnits': (): string =>
    'An ETABS or SAP2000 file states its own units and joints. Open it without a unit or a joining tolerance.',
  'csi.cutOff': ({ program, line }: { program: string; line: number }): string =>
    `The file is cut off at line ${line}: its end mark is missing. ${exportSteps(program)}, to write it again.`,
  'csi.atLine': ({ line, said }: { line: number; said: Quoted }, quote: Quote): string =>
    `Line ${line}: ${quote(said)}`,
  'csi.notANumber': ({ field, text }: { field: string; text: string }): string =>
    `${field} should be a number, not "${text.slice(0, 40)}". Mend the line, or export the file again.`,
  'csi.undefinedName': ({ noun, name }: { noun: string; name: string }): string =>
    `The ${noun} "${name.slice(0, 80)}" is not defined in the file. Export the whole model again.`,
  'csi.ledgerEntry': ({ effect, what, count, examples }: Entry, quote: Quote): string => {
    const names = examples.join(', ') + (count > examples.length ? ', …' : '');
    return `${effect === 'note' ? '' : `${EFFECT_NAMES[effect]}: `}${quote(what)}${count ? ` (${counted(count, 'object')}: ${names})` : ''}`;
  },
  'csi.notRead': ({ keyword }: { keyword: string }): string =>
    `${keyword.slice(0, 80)}, which Modeshift does not read.`,
  'csi.changeNotExported': (values: Parts & { field?: string }): string =>
    `The change to ${values.field ? `the ${values.field} of ` : ''}${parts(values)}.`,
  'csi.additionNotExported': (values: Parts): string => `The addition of ${parts(values)}.`,
  'csi.removalNotExported': (values: Parts): string => `The removal of ${parts(values)}.`,
  'csi.settingNotExported': ({ field }: { field: string }): string => `The change to the model's ${field}.`,
  'csi.noOriginal': (): string => 'This is not an ETABS or SAP2000 text file, nor a project that was made from one.',
  'csi.overwritesSource': ({ path }: { path: string }): string =>
    `${path} is a file that the export reads. Give the copy another name.`,
  'csi.varyWithAlpha': (): string => 'Give each change both a --vary and one --alpha.',
};
