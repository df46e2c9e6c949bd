// A SAP2000 text file as a model, with the rows that each part came from.
import { DOFS } from '../../../model/dofs';
import { isLevel, isVertical } from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import { withFields } from '../../../model/lists';
import { InputError } from '../../../model/problems';
import { modelSchema, type Model } from '../../../model/schema';
import { METRES } from '../../../model/units';
import type { SourceText } from '../source-text';
import { edgeSupportsOf, reportTiedEdges } from './area-edges';
import { readAreas, type Panel } from './areas';
import { FRAME_SPRING_TABLE, readAreaSprings, readFrameSprings } from './beds';
import { Cases } from './cases';
import { readConstraints } from './constraints';
import { readDefinitions, type Definitions } from './definitions';
import { readEndOffsets } from './end-offsets';
import { SapFile } from './file';
import { divideFrames, markStruts, meshFrames, type FrameMesh } from './frame-mesh';
import { readFrames, type Frame } from './frames';
import { readGrids, readGroups, withPieceGroups } from './labels';
import { Links, rigidStiffnesses } from './links';
import { Patterns } from './loads';
import { withoutLooseJoints } from './loose-joints';
import { modalCaseOf, type MassSource } from './mass-source';
import { JointMasses } from './masses';
import { NO_STIFFNESS } from './materials';
import type { Defined, Row } from './row';
import { readSpectra } from './spectra';

export interface SapReading extends Definitions {
  readonly model: Model;
  readonly frames: Defined<Frame>;
  readonly meshes: ReadonlyMap<Frame, FrameMesh>;
  /** The members of each frame that was divided. */
  readonly pieces: ReadonlyMap<string, readonly string[]>;
  readonly automaticOffsets: ReadonlyMap<Frame, Row>;
  readonly panels: Defined<Panel>;
  readonly links: Links;
}

/** Without these objects the periods would mean nothing. */
function refuseWhatWeLack(file: SapFile): void {
  for (const kind of ['Solid', 'Cable'] as const) {
    const rows = file.rows(`CONNECTIVITY - ${kind}`);
    if (rows.length) throw rows[0].refusal({ code: 'sap2000.lackedObjects', kind, count: rows.length });
  }
}

function readSettings(file: SapFile, { hasElements }: MassSource): Partial<Model> {
  const [active] = file.rows('ACTIVE DEGREES OF FREEDOM');
  const dofs = DOFS.filter((dof) => active?.flag(dof) ?? true);
  if (dofs.length === 0) throw active.refusal({ code: 'sap2000.noActiveDofs' });
  const modal = modalCaseOf(file)?.choice('Case');
  for (const row of file.rows('CASE - MODAL 1 - GENERAL'))
    if (row.choice('Case') === modal && (row.choice('ModeType') === 'RITZ' || row.number('EigenShift')))
      file.ledger.note({ code: 'sap2000.otherModes' }, row.name('Case'));
  const information = file.rows('PROJECT INFORMATION', 'Item Data');
  return {
    title: information.find((row) => row.choice('Item') === 'PROJECTNAME')?.text('Data'),
    massMatrix: 'lumped',
    massOptions: hasElements ? undefined : { ownMass: false },
    activeDofs: dofs.length < DOFS.length ? dofs : undefined,
    shearDeformation: true,
  };
}

function definedLists(
  { file, materials, frameSections, areaSections, nothing }: Definitions,
  frames: readonly Frame[],
  panels: readonly Panel[],
): Partial<Model> {
  const lists = {
    materials: materials.all().map(({ material }) => material),
    sections: frameSections.all().flatMap(({ section }) => section ?? []),
    areaSections: areaSections.all().flatMap(({ section }) => section ?? []),
  };
  const isNull = ({ section }: Frame | Panel): boolean => !section;
  if (frames.some(isNull)) lists.sections.push({ id: nothing, shape: 'general' });
  if (panels.some(isNull))
    lists.areaSections.push({ id: nothing, thickness: 0.01 / METRES[file.units.length], behaviour: 'none' });
  if (frames.some(isNull) || panels.some(isNull)) lists.materials.push({ id: nothing, E: NO_STIFFNESS });
  return lists;
}

/** The heights of everything that is level. */
function floorHeights(frames: readonly Frame[], panels: readonly Panel[]): number[] {
  return [
    ...frames.filter(({ axes }) => isLevel(axes[0])).map(({ from }) => from.place[2]),
    ...panels.filter(({ axes }) => isVertical(axes[2])).map(({ corners }) => corners[0].place[2]),
  ];
}

export function readSapFile(source: SourceText): SapReading {
  const file = new SapFile(source);
  refuseWhatWeLack(file);
  const parts = readDefinitions(file);
  const { joints, massSource } = parts;
  const frames = readFrames(parts);
  const { panels, meshRows } = readAreas(parts);
  const masses = new JointMasses(parts);
  const links = new Links(parts, masses, rigidStiffnesses(frames.all(), panels.all(), file));
  const { diaphragms, constraints } = readConstraints(parts);
  reportTiedEdges(file, panels, joints.nodes());
  readAreaSprings(parts, links, panels);
  const meshes = meshFrames(parts, frames, new Set(frames.rowsIn(file.rows(FRAME_SPRING_TABLE), 'Frame').keys()));
  readFrameSprings(parts, links, frames, meshes);
  const automaticOffsets = readEndOffsets(parts, frames, meshes);
  markStruts(parts, meshes);
  if (frames.all().length + panels.all().length + links.links.length === 0)
    throw new InputError({ code: 'sap2000.lacksTable', title: 'CONNECTIVITY - FRAME' });

  const patterns = new Patterns(parts);
  patterns.onJoints(links.weights);
  patterns.onFrames(frames);
  patterns.onAreas(panels);
  const cases = new Cases(file, patterns);
  const supports = joints.supports();
  const claim = idClaimer(constraints);
  const whole = withFields<Model>(
    modelSchema.parse({ format: 'modeshift-model', version: 1, kind: 'space', units: file.units, nodes: [] }),
    {
      ...readSettings(file, massSource),
      ...cases.pDelta(),
      ...readGrids(parts, floorHeights(frames.all(), panels.all())),
      ...definedLists(parts, frames.all(), panels.all()),
      nodes: joints.nodes(),
      supports: [...supports, ...links.supports],
      edgeSupports: edgeSupportsOf(file, meshRows, supports),
      members: frames.all().map(({ member }) => member),
      areas: panels.all().flatMap(({ areas }) => areas),
      masses: masses.list(),
      links: links.links,
      diaphragms,
      constraints: constraints.concat(links.constraints.map((each) => ({ ...each, id: claim(each.id) }))),
      loadCases: patterns.all(),
      combinations: cases.combinations,
      envelopes: cases.envelopes,
      massSources: cases.massSources(massSource),
      ...readSpectra(file),
      groups: readGroups(parts, frames, panels),
    },
  );
  const { model: divided, pieces } = divideFrames(whole, meshes);
  const warped = panels.all().filter(({ areas }) => areas.length > 1);
  const groups = withPieceGroups(divided.groups, {
    members: pieces,
    areas: warped.map(({ id, areas }) => [id, areas.map((area) => area.id)] as const),
  });
  const model = withoutLooseJoints({ ...divided, groups }, file.ledger);
  file.enterWhatIsUnread();
  return { ...parts, model, frames, meshes, pieces, automaticOffsets, panels, links };
}
