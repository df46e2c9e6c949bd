// What the objects of a file refer to.
import { readAreaSections, type FileAreaSection } from './area-sections';
import { Systems } from './axes';
import type { SapFile } from './file';
import { FrameSections } from './frame-sections';
import { Joints } from './joints';
import { readMassSource, type MassSource } from './mass-source';
import { Materials } from './materials';
import type { Defined } from './row';

export interface Definitions {
  readonly file: SapFile;
  readonly joints: Joints;
  readonly massSource: MassSource;
  readonly materials: Materials;
  readonly frameSections: FrameSections;
  readonly areaSections: Defined<FileAreaSection>;
  /** The id of the section and the material of an object that has none. */
  readonly nothing: string;
}

export function readDefinitions(file: SapFile): Definitions {
  const joints = new Joints(file, new Systems(file));
  const materials = new Materials(file);
  const frameSections = new FrameSections(file, materials);
  const areaSections = readAreaSections(file, materials);
  let nothing = 'None';
  while ([materials, frameSections, areaSections].some((names) => names.has(nothing))) nothing += '_';
  return { file, joints, massSource: readMassSource(file), materials, frameSections, areaSections, nothing };
}
