// An ETABS text file as a model, with the places in the file that each part came from.
import { DOFS } from '../../../model/dofs';
import { idClaimer } from '../../../model/ids';
import { countBelow } from '../../../model/nodes-along';
import { InputError } from '../../../model/problems';
import { modelSchema, type Area, type Model } from '../../../model/schema';
import type { SourceText } from '../source-text';
import { TaperPieces } from '../taper-pieces';
import { areaOf, readMeshSizes, withoutStiffness, type AreaReading } from './areas';
import { Cases, modalCaseOf, readSpectra } from './cases';
import { given, type Named } from './entry';
import { EtabsFile } from './file';
import { FrameSections, type FrameSection } from './frame-sections';
import { readGroups } from './groups';
import { Joints, readGridLines } from './joints';
import { divideLines, readLines } from './lines';
import { readLinkObjects } from './link-objects';
import { Loads, Objects } from './loads';
import { withoutLooseJoints } from './loose-joints';
import { readMassSource, type MassSource } from './mass-source';
import { readMaterials, type FileMaterial } from './materials';
import { readFrames, type Frame } from './members';
import { cutPanels, readPanels, type Panel } from './panels';
import { dofsIn, edgeSupportsOf, readDiaphragms, readRestraints, type AssignedJoint } from './restraints';
import { ShellProperties, type ShellProperty } from './shell-properties';
import { Springs } from './springs';

export interface EtabsReading {
  readonly file: EtabsFile;
  readonly model: Model;
  readonly massSource: MassSource;
  readonly materials: Named<FileMaterial>;
  readonly sections: readonly FrameSection[];
  /** Those that another section is made of. */
  readonly partSections: ReadonlySet<FrameSection>;
  readonly properties: readonly ShellProperty[];
  readonly joints: Joints;
  readonly assigned: readonly AssignedJoint[];
  readonly frames: readonly Frame[];
  /** Those that the model has as areas. */
  readonly panels: readonly Panel[];
  readonly springs: Springs;
}

/** Null areas are kept where they carry something. */
function readAreas(panels: readonly Panel[], loads: Loads, reading: AreaReading): Map<Panel, Area> {
  const areas = new Map(panels.filter(({ isOpening }) => !isOpening).map((panel) => [panel, areaOf(panel, reading)]));
  for (const [{ heirs }, { addedMass = 0 }] of areas) {
    for (const { panel, share } of addedMass ? heirs : [])
      areas.get(panel)!.addedMass = (areas.get(panel)!.addedMass ?? 0) + share * addedMass;
  }
  const pressed = new Set(loads.patterns.values().flatMap(({ pressure = [] }) => pressure.map(({ area }) => area)));
  return new Map(
    [...areas].filter(
      ([{ isCovered, property }, { id, addedMass }]) => !isCovered && (property || addedMass || pressed.has(id)),
    ),
  );
}

function readSettings(file: EtabsFile): Partial<Model> {
  const [active] = file.rows('ACTIVEDOF', 1);
  const dofs = active ? dofsIn(active.name, active, 'ACTIVEDOF') : DOFS;
  const titles = ['TITLE1', 'TITLE2'].map((keyword) =>
    file
      .lines(keyword)[0]
      ?.words.map(({ text }) => text)
      .join(' '),
  );
  for (const keyword of ['LINECURVEDATA', 'AREACURVEDATA'])
    for (const { name } of file.rows(keyword, 1)) file.ledger.approximated({ code: 'etabs.curved' }, name);
  return {
    title: titles.filter((title) => /[\p{L}\p{N}]/u.test(title ?? '')).join(', ') || undefined,
    activeDofs: dofs.length < DOFS.length ? [...dofs] : undefined,
  };
}

/** Lumping at the storeys can move much of the mass, and onto the supports where a storey has no joints. */
function noteMovedMass({ nodes, storeys }: Model, file: EtabsFile): void {
  const heights = storeys.map(({ z }) => z);
  const tolerance = file.metres(0.001);
  const occupied = new Set<number>();
  const between = nodes.filter(({ z = 0 }) => {
    const level = countBelow(heights, z - tolerance);
    if (!(heights[level] <= z + tolerance)) return true;
    occupied.add(level);
    return false;
  });
  const code = [...occupied].some((level) => level > 0) ? 'etabs.massToStoreys' : 'etabs.massToBase';
  for (const { id } of between) file.ledger.note({ code }, id);
}

export function readEtabsFile(source: SourceText): EtabsReading {
  const file = new EtabsFile(source);
  const massSource = readMassSource(file, modalCaseOf(file)?.text('MASSSOURCE'));
  const materials = readMaterials(file, massSource);
  const frameSections = new FrameSections(file, materials);
  const shellProperties = new ShellProperties(file, materials);
  const joints = new Joints(file);
  const lines = [...readLines(file, joints, frameSections), ...readLinkObjects(file, joints)];
  const panels = readPanels(file, joints, shellProperties);
  const assigned = file
    .audit(file.entries('POINTASSIGN', 2))
    .map((entry) => ({ entry, joint: joints.at(entry.name, joints.levelOf(entry), 0, entry) }));
  const loads = new Loads(file);
  loads.onJoints(joints);
  divideLines(lines, joints);
  cutPanels(panels, file);

  const sections = frameSections.all();
  const properties = shellProperties.all();
  const tapers = new TaperPieces(sections.map(({ section }) => section));
  const frames = readFrames(lines, { file, materials, source: massSource, taperPiece: tapers.piece.bind(tapers) });
  loads.onLines(new Objects(lines, ({ entry }) => entry), new Map(frames.map((frame) => [frame.line, frame])));
  loads.onPanels(new Objects(panels, ({ entry }) => entry));
  loads.weighDecks(panels);

  const sizes = readMeshSizes(file);
  const springs = new Springs(file, massSource);
  for (const own of assigned) springs.atJoint(own);
  for (const line of lines) springs.alongLine(line);
  for (const panel of panels) springs.underPanel(panel, joints, sizes.floor);
  const restraints = readRestraints(assigned);

  const materialList = materials.values().map(({ material }) => material);
  const areaSections = properties.map(({ section }) => section);
  const nothing = idClaimer([...materialList, ...areaSections])('None');
  const areas = readAreas(panels, loads, { file, source: massSource, sizes, nothing });
  areaSections.push(...withoutStiffness(areas, areaSections));
  if ([...areas.keys()].some(({ property }) => !property)) {
    materialList.push({ id: nothing, E: 1 });
    areaSections.push({ id: nothing, thickness: file.metres(0.01), behaviour: 'none' });
  }
  if (frames.length + areas.size + springs.links.length === 0)
    throw new InputError({ code: 'etabs.lacks', keyword: 'LINEASSIGN' });
  const cases = new Cases(file, loads.patterns);
  const groups = readGroups(file, joints, frames, [...areas.keys()]);
  const whole = given<Model>({
    ...modelSchema.parse({ format: 'modeshift-model', version: 1, kind: 'space', units: file.units, nodes: [] }),
    ...readSettings(file),
    massMatrix: 'lumped',
    massOptions: massSource.options,
    shearDeformation: true,
    ...cases.pDelta(massSource),
    storeys: joints.storeys(),
    gridLines: readGridLines(file),
    materials: materialList,
    sections: tapers.sections,
    areaSections,
    nodes: Array.from(joints.all.values(), ({ id, place: [x, y, z] }) => ({ id, x, y, z })),
    supports: Array.from(restraints, ([{ id }, fix]) => ({ node: id, fix })),
    edgeSupports: edgeSupportsOf(panels, restraints),
    members: frames.flatMap(({ members }) => members),
    areas: [...areas.values()],
    masses: [...springs.masses.values()],
    links: springs.links,
    ...readDiaphragms(file, joints, assigned, panels),
    loadCases: loads.patterns.values(),
    combinations: cases.combinations,
    envelopes: cases.envelopes,
    massSources: cases.massSources(massSource),
    spectra: readSpectra(file),
    groups,
  })!;
  const model = withoutLooseJoints(whole, file.ledger);
  if (model.massOptions?.atStoreys) noteMovedMass(model, file);
  file.enterWhatIsUnread();
  const partSections = frameSections.parts;
  return {
    file,
    model,
    massSource,
    materials,
    sections,
    partSections,
    properties,
    joints,
    assigned,
    frames,
    panels: [...areas.keys()],
    springs,
  };
}
