// Panels as the model's areas, meshed as ETABS meshes them.
import { cross, difference, distance, dot, isVertical } from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import { LIMITS } from '../../../model/limits';
import type { Area, AreaSection } from '../../../model/schema';
import { gravity } from '../../../model/units';
import { given } from './entry';
import type { EtabsFile } from './file';
import { rounded } from './joints';
import { addedMassOf, type MassSource } from './mass-source';
import { modifiersOf } from './materials';
import type { Panel } from './panels';

export const AREA_MODIFIERS = {
  f11: 'PROPMODF11',
  f22: 'PROPMODF22',
  f12: 'PROPMODF12',
  m11: 'PROPMODM11',
  m22: 'PROPMODM22',
  m12: 'PROPMODM12',
  v13: 'PROPMODV13',
  v23: 'PROPMODV23',
  mass: 'PROPMODM',
  weight: 'PROPMODW',
} as const;
export const AREA_MASS = ['MASS', 'ADDMASS', 'AREAMASS'];

export interface MeshSizes {
  readonly floor: number;
  readonly wall: number;
}

export function readMeshSizes(file: EtabsFile): MeshSizes {
  const [options] = [...file.entries('AUTOMESHOPTIONS', 0), ...file.entries('AUTORECTMESH', 0)];
  const [floor, wall] = ['FLOORMESHMAXSIZE', 'WALLMESHMAXSIZE'].map((key) => options?.amount(key) || file.metres(1.25));
  return { floor, wall };
}

/** Three corners, or four that all turn one way. */
function isOneCell({ outline: { corners, axes }, openings }: Panel): boolean {
  if (openings.length > 0 || corners.length > 4) return false;
  const turns = corners.map((corner, at) => {
    const [next, after] = [1, 2].map((step) => corners[(at + step) % corners.length]);
    return (
      dot(cross(difference(next, corner), difference(after, next)), axes[2]) /
      (distance(next, corner) * distance(after, next))
    );
  });
  return turns.every((turn) => turn > 0.02) || turns.every((turn) => turn < -0.02);
}

/** Unless told, ETABS leaves a wall whole, cuts a membrane floor at its beams alone, and meshes a slab at the file's size. */
function meshOf(panel: Panel, sizes: MeshSizes, file: EtabsFile): Pick<Area, 'meshSize' | 'divisions'> {
  const { entry, outline, property } = panel;
  const type = entry.choice('OBJMESHTYPE') || 'DEFAULT';
  const size = entry.amount('MAXMESHSIZE') || undefined;
  const [n1, n2, across, up] = ['MESHFLOORN1', 'MESHFLOORN2', 'MESHHORIZ', 'MESHVERT'].map((key) => entry.amount(key));
  if (!property || type === 'DIAPHRAGMONLY') return {};
  if (!/^(DEFAULT|NO(AUTO)?MESH|AUTOMESH|MESHN1XN2)$/.test(type))
    file.ledger.leftOut({ code: 'csi.notRead', keyword: `AREAASSIGN OBJMESHTYPE ${type}` }, panel.id);
  const usual = outline.isUpright ? sizes.wall : sizes.floor;
  const divided = (first = 1, second = 1): Pick<Area, 'meshSize' | 'divisions'> => {
    const count = (wanted: number): number => Math.min(Math.max(Math.round(wanted), 1), LIMITS.divisions);
    if (isOneCell(panel)) return { divisions: [count(first), count(second)] };
    file.ledger.approximated({ code: 'etabs.meshedAnyway' }, panel.id);
    return { meshSize: usual };
  };
  if (n1 || n2) return divided(n1, n2);
  if (across || up)
    return isVertical(difference(outline.corners[1], outline.corners[0])) ? divided(up, across) : divided(across, up);
  if (size) return { meshSize: size };
  const isPlain = /^(DEFAULT|NOAUTOMESH|NOMESH)$/.test(type);
  if (outline.isUpright) return isPlain ? divided() : { meshSize: usual };
  if (property.section.behaviour === 'membrane')
    return {
      meshSize: rounded(
        outline.corners.reduce((most, corner) => Math.max(most, distance(corner, outline.corners[0])), 0),
      ),
    };
  if (type.startsWith('NO') || (type === 'DEFAULT' && file.isOld)) return divided();
  return { meshSize: usual };
}

export interface AreaReading {
  readonly file: EtabsFile;
  readonly source: MassSource;
  readonly sizes: MeshSizes;
  /** The id of the section and of the material that a null area has. */
  readonly nothing: string;
}

/** A null area has no stiffness, and carries its loads and its mass. */
export function areaOf(panel: Panel, { file, source, sizes, nothing }: AreaReading): Area {
  const { id, entry, property, outline } = panel;
  const angle = entry.number('ANG') ?? 0;
  const isCentred = /^(MIDDLE)?$/.test(entry.choice('CARDINALPOINT'));
  if (entry.flag('TRANSFORMSTIFFNESSFOROFFSETS') && !isCentred)
    file.ledger.approximated({ code: 'etabs.areaOffset' }, id);
  if (entry.flag('LINECONSTRAINT') === false) file.ledger.approximated({ code: 'etabs.edgesTied' }, id);
  const ribs = source.hasElements ? (property?.extraWeight ?? 0) / gravity(file.units) : 0;
  return given<Area>({
    id,
    nodes: panel.corners.map((joint) => joint.id),
    section: property?.section.id ?? nothing,
    material: property?.material.material.id ?? nothing,
    addedMass: (addedMassOf(entry, AREA_MASS, source, file) ?? 0) + ribs || undefined,
    openings: panel.openings.length ? panel.openings.map((ring) => ring.map(([x, y, z]) => ({ x, y, z }))) : undefined,
    span: property?.isOneWay && property.section.behaviour && !outline.isUpright ? 0 : undefined,
    axisAngle: angle || undefined,
    ...meshOf(panel, sizes, file),
    modifiers: modifiersOf(entry, AREA_MODIFIERS, property?.material.factors),
  })!;
}

/** A floor that only defines a diaphragm and its mass has no stiffness. Gives the sections that such floors now have. */
export function withoutStiffness(areas: ReadonlyMap<Panel, Area>, taken: readonly AreaSection[]): AreaSection[] {
  const claim = idClaimer(taken);
  const made = new Map<AreaSection, AreaSection>();
  for (const [{ entry, property }, area] of areas) {
    if (!property || entry.choice('OBJMESHTYPE') !== 'DIAPHRAGMONLY') continue;
    const { section } = property;
    if (!made.has(section)) made.set(section, { ...section, id: claim(`${section.id} mass only`), behaviour: 'none' });
    area.section = made.get(section)!.id;
  }
  return [...made.values()];
}
