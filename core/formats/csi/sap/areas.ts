// Area objects. One that SAP2000 does not mesh is one element here too.
import { AreaShape } from '../../../model/area-shape';
import { isConvex } from '../../../model/detail-checks';
import {
  combine,
  cross,
  difference,
  distance,
  dot,
  isVertical,
  norm,
  unit,
  type Axes,
  type Vector3,
} from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import { withFields } from '../../../model/lists';
import type { Area } from '../../../model/schema';
import { touchingTolerance } from '../../../model/tolerance';
import { AREA_MODIFIERS, type FileAreaSection } from './area-sections';
import { RADIANS, turnedAbout } from './axes';
import type { Definitions } from './definitions';
import type { SapFile } from './file';
import { elementCount } from './frame-mesh';
import { ladenNames } from './frames';
import type { Joint } from './joints';
import { countedMass } from './mass-source';
import { withMaterialFactors, type FileMaterial } from './materials';
import { Defined, isNone, rowsByName, type Row } from './row';

export interface Panel {
  readonly id: string;
  readonly corners: readonly Joint[];
  /** SAP2000's local 1, 2 and 3. */
  readonly axes: Axes;
  readonly assignment: Row;
  /** Neither, for an area whose section is None. */
  readonly section?: FileAreaSection;
  readonly material?: FileMaterial;
  /** One, or the two triangles of a warped area. */
  readonly areas: Area[];
}

type Mesh = Pick<Area, 'divisions' | 'meshSize'>;

/** An area with more than four corners runs on over several rows. */
function readCorners({ file, joints }: Definitions): Map<string, { row: Row; corners: Joint[] }> {
  const outlines = new Map<string, { row: Row; corners: Joint[] }>();
  for (const row of file.rows('CONNECTIVITY - AREA', 'NumJoints Perimeter AreaArea Volume')) {
    const outline = outlines.get(row.name('Area')) ?? { row, corners: [] };
    outlines.set(row.name('Area'), outline);
    for (let k = 1; row.text(`Joint${k}`); k++) outline.corners.push(joints.of(row, `Joint${k}`));
  }
  for (const { row, corners } of outlines.values())
    if (corners.length < (row.number('NumJoints') ?? 3))
      throw row.refusal({ code: 'sap2000.lacksField', field: `Joint${corners.length + 1}` });
  return outlines;
}

/** Twice its area, along its normal. */
function areaVector(places: readonly Vector3[]): Vector3 {
  const arms = places.map((place) => difference(place, places[0]));
  return arms.slice(1).reduce((sum, arm, at) => combine(1, sum, 1, cross(arms[at], arm)), [0, 0, 0]);
}

export const surfaceOf = (places: readonly Vector3[]): number => norm(areaVector(places)) / 2;

/** Local 2 points up the slope, or along +Y in a level area. */
function defaultAxes(normal: Vector3): Axes {
  const first = unit(cross(isVertical(normal) ? [0, 1, 0] : [0, 0, 1], normal));
  return [first, unit(cross(normal, first)), normal];
}

function meshOf(id: string, places: readonly Vector3[], row: Row | undefined, { ledger }: SapFile): Mesh {
  const type = row?.choice('MeshType') ?? '';
  const [count1, count2, size1, size2, general] = ['Number1', 'Number2', 'Max1', 'Max2', 'GenMaxSize'].map(
    (field) => row?.amount(field) ?? 0,
  );
  const subSize = row?.amount('SubMeshSize');
  const finest = (row?.flag('SubMesh') && subSize) || Infinity;
  const side = (at: number): number => distance(places[at % places.length], places[(at + 1) % places.length]);
  const sides = places.length === 4 ? [Math.max(side(0), side(2)), Math.max(side(1), side(3))] : [side(0), side(1)];
  const isUnmeshed = /^(NO|$)/.test(type);
  const isCounted = type.startsWith('NUM');
  const isSized = !isCounted && !isUnmeshed && /SIZE|^MAX/.test(type) && !type.includes('GEN');
  const sizes = isCounted ? [sides[0] / (count1 || 1), sides[1] / (count2 || 1)] : isSized ? [size1, size2] : sides;
  if (places.length <= 4 && isConvex(places) && (isUnmeshed || isCounted || isSized)) {
    const [n, m] = sides.map((length, at) => elementCount(length, Math.min(sizes[at] || length, finest)));
    return { divisions: [n, m] };
  }
  ledger.approximated({ code: 'sap2000.ownMesh' }, id);
  const meshSize = Math.min(finest, general || Infinity, (isSized && Math.max(size1, size2)) || Infinity);
  return Number.isFinite(meshSize) ? { meshSize } : {};
}

/** Degrees from our local 1 of an area to a direction in it, from 0 up to 180. */
function angleIn({ axes }: AreaShape, direction: Vector3): number {
  const degrees = Math.atan2(dot(direction, axes[1]), dot(direction, axes[0])) / RADIANS;
  return Number((degrees + 360).toFixed(6)) % 180;
}

export function readAreas(parts: Definitions): { panels: Defined<Panel>; meshRows: Map<Panel, Row> } {
  const { file, joints, materials, areaSections, massSource, nothing } = parts;
  const panels = new Defined<Panel>('area');
  const outlines = readCorners(parts);
  const table = (title: string, ignored?: string): Map<string, Row> => rowsByName(file.rows(title, ignored), 'Area');
  if (outlines.size) file.needs('AREA SECTION ASSIGNMENTS');
  const assignments = table('AREA SECTION ASSIGNMENTS');
  const meshes = table('AREA AUTO MESH ASSIGNMENTS', 'MeshGroup PtsFromLine PtsFromPt RotAngle LocalEdge LocalFace');
  const angles = table('AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL', 'AdvanceAxes');
  const advanced = table('AREA LOCAL AXES ASSIGNMENTS 2 - ADVANCED');
  const modifiers = table('AREA STIFFNESS MODIFIERS');
  const laden = ladenNames(file, 'Area');
  const tolerance = touchingTolerance({ nodes: joints.nodes(), units: file.units });
  const claim = idClaimer([...outlines.keys()].map((id) => ({ id })));

  const panelOf = (id: string, row: Row, corners: readonly Joint[]): Panel | null => {
    const key = id.toUpperCase();
    const assignment = assignments.get(key);
    if (!assignment) throw row.refusal({ code: 'sap2000.noSection', noun: 'area', name: id });
    const isNull = isNone(assignment.name('Section')) && !areaSections.has(assignment.name('Section'));
    const section = isNull ? undefined : areaSections.of(assignment, 'Section');
    if (section && !section.section)
      throw assignment.refusal({ code: 'sap2000.solidArea', type: section.row.text('Type', 'AreaType') ?? '' });
    const places = corners.map(({ place }) => place);
    const isFlat = corners.length < 3 || surfaceOf(places) <= file.mergeTolerance ** 2;
    if (isFlat || (isNull && !laden.has(key))) {
      file.ledger.leftOut({ code: isFlat ? 'sap2000.noSize' : 'sap2000.nullObject' }, id);
      return null;
    }
    if (section?.approximation) file.ledger.approximated(section.approximation, id);
    const material = section?.material && materials.assigned(assignment, section.material, id);
    const normal = unit(areaVector(places));
    const referred = advanced.get(key) && joints.references.axesFor(advanced.get(key) as Row, normal);
    if (advanced.has(key) && !referred) file.ledger.leftOut({ code: 'sap2000.advancedAxes' }, id);
    const axes = turnedAbout(referred ?? defaultAxes(normal), 2, angles.get(key)?.number('Angle') ?? 0);
    const isWarped = corners.length === 4 && new AreaShape(places, [], tolerance).warp > tolerance;
    if (isWarped) file.ledger.approximated({ code: 'sap2000.warped' }, id);
    const pieces = isWarped ? [corners.slice(0, 3), [corners[2], corners[3], corners[0]]] : [corners];
    const areas = pieces.map((piece, at) => {
      const own = piece.map(({ place }) => place);
      return withFields<Area>(
        {
          id: isWarped ? claim(`${id}.${at + 1}`) : id,
          nodes: piece.map((joint) => joint.id),
          section: section?.name ?? nothing,
          material: material?.material.id ?? nothing,
        },
        {
          ...(section && meshOf(id, own, meshes.get(key), file)),
          axisAngle: angleIn(new AreaShape(own, [], tolerance), axes[0]) || undefined,
          modifiers: withMaterialFactors(modifiers.get(key)?.factors(AREA_MODIFIERS), material),
        },
      );
    });
    return { id, corners, axes, assignment, section, material, areas };
  };
  for (const [id, { row, corners }] of outlines) panels.define(id, panelOf(id, row, [...new Set(corners)]), row);
  for (const row of assignments.values()) if (!panels.has(row.name('Area'))) panels.of(row, 'Area');
  for (const [panel, row] of panels.along(file.rows('AREA ADDED MASS ASSIGNMENTS'), 'Area')) {
    const mass = countedMass(file, massSource, row.needed('MassPerArea'), panel.id);
    for (const area of mass ? panel.areas : []) area.addedMass = (area.addedMass ?? 0) + mass;
  }
  return { panels, meshRows: panels.rowsIn([...meshes.values()], 'Area') };
}
