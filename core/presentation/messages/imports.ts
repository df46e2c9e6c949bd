// Tables, drawings and Frame3DD files.
import { brief, counted } from '../numbers';
import { nameList, type Quote, type Quoted } from '../phrases';

const explode = (hasBlocks: boolean): string => (hasBlocks ? ' Explode blocks (INSERT) to import their lines.' : '');

type NodePair = { merged: string; kept: string };
type EntityCount = { entity: string; count: number };

export const IMPORTS = {
  'imports.wholeModel': (): string =>
    'This is a whole Frame3DD model, which cannot be added to another. Open it instead.',
  'imports.yIsUp': (): string => 'The geometry lies in x–y, so it was read as an elevation: its y is the height z.',
  'imports.standIns': ({
    sections,
    materials,
  }: {
    sections: readonly string[];
    materials: readonly string[];
  }): string => {
    const lists = Object.entries({ sections, materials })
      .filter(([, ids]) => ids.length)
      .map(([list, ids]) => `${list} ${nameList(ids)}`);
    return `The file gives no properties, so the ${lists.join(' and the ')} are stand-ins. Set them before you use any result.`;
  },
  'imports.nowSpace': (): string => 'The model is now a space frame. Check its supports in y, rx and rz.',
  'imports.noSupports': (): string => 'The model has no supports yet.',
  'imports.linesSkipped': ({ count }: { count: number }): string =>
    `Left out: ${counted(count, 'line')} with no length or on top of another.`,
  'imports.binaryDxf': (): string => 'This is a binary DXF file. Save the drawing as ASCII DXF.',
  'imports.notAGroupCode': ({ line, text }: { line: number; text: string }): string =>
    `Line ${line} should hold a DXF group code, not "${text}". Save the drawing again as ASCII DXF.`,
  'imports.dxfCutShort': (): string => 'The DXF file is cut short: it has no EOF mark. Save the drawing again.',
  'imports.missingCoordinate': ({ entity, line }: { entity: string; line: number }): string =>
    `The ${entity} near line ${line} lacks a coordinate. Save the drawing again.`,
  'imports.unknownDrawingUnit': ({ insunits, known }: { insunits: number; known: readonly string[] }): string =>
    `The drawing's unit ($INSUNITS ${insunits}) is not one of ${known.join(', ')}. Change it and save again.`,
  'imports.noLines': ({ hasBlocks }: { hasBlocks: boolean }): string =>
    `The drawing has no lines or polylines in model space.${explode(hasBlocks)}`,
  'imports.hugeCoordinate': (): string => 'The drawing has a coordinate too large to use. Remove the stray line.',
  'imports.entitiesLeftOut': ({
    entityCounts,
    hasBlocks,
  }: {
    entityCounts: readonly EntityCount[];
    hasBlocks: boolean;
  }): string =>
    `Left out: ${entityCounts.map(({ entity, count }) => counted(count, entity)).join(', ')}.${explode(hasBlocks)}`,
  'imports.statedUnit': ({ length }: { length: string }): string =>
    `Lengths were read in ${length}, as the drawing states.`,
  'imports.assumedUnit': ({ length }: { length: string }): string =>
    `The drawing states no unit, so lengths were read in ${length}. Check its size.`,
  'imports.untitledTable': ({ line, titles }: { line: number; titles: readonly string[] }): string =>
    `Line ${line} looks like the header of another table. Put its title alone on the line above: ${titles.join(' or ')}.`,
  'imports.openQuotation': ({ line }: { line: number }): string =>
    `Line ${line} has a quotation mark that is not closed. Close or remove it.`,
  'imports.repeatedColumns': ({ line, columns }: { line: number; columns: readonly string[] }): string =>
    `Line ${line}: the columns ${nameList(columns)} mean the same. Keep one.`,
  'imports.valueWithoutHeading': ({ line }: { line: number }): string =>
    `Line ${line} has a value under no heading. If its numbers have decimal commas, part the columns by semicolons.`,
  'imports.shortRow': ({ line, count, headerLine }: { line: number; count: number; headerLine: number }): string =>
    `Line ${line} has ${counted(count, 'value')}, fewer than the header on line ${headerLine}. Complete it.`,
  'imports.refusedCells': ({ said, more }: { said: readonly Quoted[]; more: number }, quote: Quote): string =>
    said.map((one) => quote(one)).join('\n') + (more ? `\n…and ${more} more.` : ''),
  'imports.rowsReplaced': ({ table, count }: { table: string; count: number }): string =>
    `${table}: ${counted(count, 'row')} replaced the values under the same id.`,
  'imports.noTable': (): string =>
    'No table of nodes or members was found. Nodes need a header such as "id, x, y, z", and members "id, from, to".',
  'imports.singleValues': ({ lines }: { lines: readonly number[] }): string =>
    `Lines with a single value were left out: ${lines.join(', ')}.`,
  'imports.columnsLeftOut': ({ line, columns }: { line: number; columns: readonly string[] }): string =>
    `Line ${line}: the columns ${nameList(columns)} were left out.`,
  'imports.columnsWithoutUnit': ({
    columns,
    units,
  }: {
    columns: readonly string[];
    units: readonly string[];
  }): string => `The columns ${nameList(columns)} state no unit, so they were read in ${units.join(', ')}.`,
  'imports.notATolerance': ({ text, units }: { text: string; units: readonly string[] }): string =>
    `The joining tolerance cannot be "${text}". Give a length with its unit (${units.join(', ')}), such as 5mm, or 0.`,
  'imports.nodesJoined': ({
    count,
    pairs,
    millimetres,
  }: {
    count: number;
    pairs: readonly NodePair[];
    millimetres: number;
  }): string =>
    `Joined ${counted(count, 'node')} to another within ${brief(millimetres, 2)} mm: ${pairs.map(({ merged, kept }) => `"${merged}" is now "${kept}"`).join(', ')}${count > pairs.length ? ', …' : ''}. A joining tolerance of 0 keeps them apart.`,
  'imports.size': ({ sides, length, isPart }: { sides: readonly number[]; length: string; isPart: boolean }): string =>
    `The size of ${isPart ? 'what was added' : 'the model'} is ${sides.flatMap((side, axis) => (side ? `${brief(side, 5)} ${length} in ${'xyz'[axis]}` : [])).join(', ')}.`,
  'imports.doubtfulSize': ({ stated, isSmall }: { stated: Quoted; isSmall: boolean }, quote: Quote): string =>
    `${quote(stated)} That is very ${isSmall ? 'small' : 'large'} for a structure: check the unit. If it is wrong, give the right one (--model-unit on the command line).`,
  'imports.givenUnit': ({ length }: { length: string }): string => `Coordinates were read in ${length}, as you asked.`,
  'imports.notAnImport': ({ name, extensions }: { name: string; extensions: readonly string[] }): string =>
    `A unit and a joining tolerance are for imported files (.${extensions.join(', .')}), and "${name}" states its own units and joints. Leave them out.`,
};
