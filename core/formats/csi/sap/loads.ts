// Load patterns, and the loads in them.
import { cross, dot, norm, toGlobal, type Axes, type Vector3 } from '../../../model/geometry';
import { tidy, withFields } from '../../../model/lists';
import type { LoadCase } from '../../../model/schema';
import { sectionProperties } from '../../../model/sections';
import { gravity } from '../../../model/units';
import type { Panel } from './areas';
import { GLOBAL, lineAxes, scaled, type Systems } from './axes';
import type { Definitions } from './definitions';
import type { Frame } from './frames';
import type { Links } from './links';
import { hasOldCaseNames, PATTERN_FIELDS } from './mass-source';
import type { FileMaterial } from './materials';
import { Defined, isNone, type Row } from './row';

type Lists = Required<Omit<LoadCase, 'id' | 'selfWeight'>>;

interface Direction {
  /** Global. */
  readonly vector: Vector3;
  /** The load is per length or area of the object's projection. */
  readonly isProjected: boolean;
}

/** The parts of a vector that are not zero, as fields: fx, fy and fz for the prefix f. */
function components(prefix: string, vector: Vector3, suffix = ''): Record<string, number> {
  const floor = 1e-12 * norm(vector);
  const parts = vector.map((value, axis) => [`${prefix}${'xyz'[axis]}${suffix}`, tidy(value)] as const);
  return Object.fromEntries(parts.filter(([, value]) => Math.abs(value) > floor));
}

export class Patterns extends Defined<LoadCase> {
  private readonly systems: Systems;

  constructor(private readonly parts: Definitions) {
    super('load pattern');
    const { file } = parts;
    this.systems = parts.joints.systems;
    const title = hasOldCaseNames(file) ? 'LOAD CASE DEFINITIONS' : 'LOAD PATTERN DEFINITIONS';
    for (const row of file.rows(title, 'DesignType NotBasePat NotRatio NotDir')) {
      const id = row.name(...PATTERN_FIELDS);
      this.define(id, withFields<LoadCase>({ id }, { selfWeight: row.number('SelfWtMult') || undefined }), row);
      const automatic = row.choice('DesignType') === 'NOTIONAL' ? 'notional' : row.text('AutoLoad');
      if (!isNone(automatic)) file.ledger.leftOut({ code: 'sap2000.automaticLoad', kind: automatic }, id);
    }
  }

  onJoints(weights: Links['weights']): void {
    const { file, joints } = this.parts;
    for (const [joint, row] of joints.along(file.rows('JOINT LOADS - FORCE'), 'Joint')) {
      const axes = this.systems.axesOf(row, joint.axes);
      const force = components('f', toGlobal(axes, row.vector('F1', 'F2', 'F3')));
      const moment = components('m', toGlobal(axes, row.vector('M1', 'M2', 'M3')));
      this.list(row, 'nodal').push({ node: joint.id, ...force, ...moment });
    }
    for (const pattern of this.all())
      for (const { node, weight } of pattern.selfWeight ? weights : [])
        (pattern.nodal ??= []).push({ node, fz: -weight * (pattern.selfWeight as number) });
  }

  onFrames(frames: Defined<Frame>): void {
    const { file, frameSections } = this.parts;
    for (const [frame, row] of frames.along(file.rows('FRAME LOADS - DISTRIBUTED'), 'Frame'))
      this.distributed(frame, row);
    for (const [frame, row] of frames.along(file.rows('FRAME LOADS - POINT'), 'Frame')) {
      const { vector } = this.directionOf(row, lineAxes(frame.axes));
      const isMoment = row.choice('Type') === 'MOMENT';
      const load = components(isMoment ? 'm' : 'f', scaled(row.needed(isMoment ? 'Moment' : 'Force'), vector));
      this.list(row, 'point').push({
        member: frame.id,
        at: stationOf(row, frame, '') ?? row.needed('RelDist'),
        ...load,
      });
    }
    const sections = frameSections.all().flatMap(({ section }) => section ?? []);
    for (const [{ id, section, material, member }, row] of frames.along(
      file.rows('FRAME LOADS - GRAVITY', 'Cable Tendon'),
      'Frame',
    )) {
      const own = section?.section;
      const A = own ? sectionProperties(own, sections).A * (own.modifiers?.weight ?? 1) : 0;
      const load = this.gravityLoad(row, id, A * (member.modifiers?.weight ?? 1), material);
      this.list(row, 'uniform').push({ member: id, ...components('w', load) });
    }
  }

  onAreas(panels: Defined<Panel>): void {
    const { file } = this.parts;
    const press = ({ areas }: Panel, row: Row, load: Vector3): void => {
      for (const { id } of areas) this.list(row, 'pressure').push({ area: id, ...components('p', load) });
    };
    const spans = new Map<Panel, string>();
    for (const title of ['AREA LOADS - UNIFORM', 'AREA LOADS - UNIFORM TO FRAME']) {
      for (const [panel, row] of panels.along(file.rows(title), 'Area')) {
        const { vector, isProjected } = this.directionOf(row, panel.axes);
        press(
          panel,
          row,
          scaled(row.needed('UnifLoad') * (isProjected ? Math.abs(dot(vector, panel.axes[2])) : 1), vector),
        );
        const way = row.choice('DistType');
        const bends = panel.section !== undefined && !panel.section.section?.behaviour;
        const isToFrames = title.endsWith('FRAME');
        if (isToFrames === bends)
          file.ledger.approximated({ code: bends ? 'sap2000.loadOnSlab' : 'sap2000.loadToFrames' }, panel.id);
        if (!isToFrames || bends) continue;
        if (!spans.has(panel) && way === 'ONEWAY') for (const area of panel.areas) area.span = 0;
        if (!spans.has(panel)) spans.set(panel, way);
        if (spans.get(panel) !== way) file.ledger.approximated({ code: 'sap2000.mixedSpans' }, panel.id);
      }
    }
    for (const [panel, row] of panels.along(file.rows('AREA LOADS - SURFACE PRESSURE'), 'Area')) {
      const face = row.choice('Face');
      const pressure = row.needed('Pressure');
      if (!isNone(row.text('JtPattern'))) file.ledger.leftOut({ code: 'sap2000.patternedPressure' }, panel.id);
      else if (face !== 'TOP' && face !== 'BOTTOM') file.ledger.leftOut({ code: 'sap2000.edgeFace' }, panel.id);
      else press(panel, row, scaled(face === 'TOP' ? -pressure : pressure, panel.axes[2]));
    }
    for (const [panel, row] of panels.along(file.rows('AREA LOADS - GRAVITY'), 'Area')) {
      const { thickness = 0, modifiers } = panel.section?.section ?? {};
      const volume = thickness * (modifiers?.weight ?? 1) * (panel.areas[0].modifiers?.weight ?? 1);
      press(panel, row, this.gravityLoad(row, panel.id, volume, panel.material));
    }
  }

  private list<Name extends keyof Lists>(row: Row, name: Name): Lists[Name] {
    const pattern = this.of(row, ...PATTERN_FIELDS) as Partial<Lists>;
    return (pattern[name] ??= []) as Lists[Name];
  }

  private gravityLoad(row: Row, id: string, volume: number, material?: FileMaterial): Vector3 {
    const { file } = this.parts;
    file.ledger.approximated({ code: 'sap2000.gravityLoad' }, id);
    const multipliers = toGlobal(this.systems.of(row).axes, row.vector('MultiplierX', 'MultiplierY', 'MultiplierZ'));
    return scaled(volume * (material?.material.density ?? 0) * gravity(file.units), multipliers);
  }

  private directionOf(row: Row, local: Axes): Direction {
    const [, name, projected] = /^(?:LOCAL)?(GRAV(?:ITY)?|[XYZ123])(PROJ(?:ECTED)?)?$/.exec(row.choice('Dir')) ?? [];
    if (!name) throw row.refusal({ code: 'sap2000.unknownChoice', field: 'Dir', text: row.name('Dir') });
    const axes = this.systems.axesOf(row, local);
    const vector = name.startsWith('G')
      ? scaled(-1, GLOBAL[2])
      : (local[Number(name) - 1] ?? axes['XYZ'.indexOf(name)]);
    return { vector, isProjected: projected !== undefined };
  }

  private distributed(frame: Frame, row: Row): void {
    const { id: member, axes, length } = frame;
    const { vector, isProjected } = this.directionOf(row, lineAxes(axes));
    const isMoment = row.choice('Type') === 'MOMENT';
    const projection = isMoment ? Math.abs(dot(vector, axes[0])) : norm(cross(vector, axes[0]));
    const [first, last] = ['A', 'B']
      .map((end, at) => ({
        at: stationOf(row, frame, end) ?? at,
        value: row.needed(`${isMoment ? 'M' : 'F'}OverL${end}`) * (isProjected ? projection : 1),
      }))
      .sort((a, b) => a.at - b.at);
    const reach = last.at - first.at;
    if (reach < 1e-8) return;
    if (isMoment) {
      this.parts.file.ledger.approximated({ code: 'sap2000.distributedMoment' }, member);
      for (const share of [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)]) {
        const moment = ((first.value + share * (last.value - first.value)) * reach * length) / 2;
        this.list(row, 'point').push({
          member,
          at: first.at + share * reach,
          ...components('m', scaled(moment, vector)),
        });
      }
    } else if (reach === 1 && first.value === last.value) {
      this.list(row, 'uniform').push({ member, ...components('w', scaled(first.value, vector)) });
    } else {
      const [atStart, atEnd] = [first, last].map(({ value }, end) =>
        components('w', scaled(value, vector), `${end + 1}`),
      );
      this.list(row, 'trapezoid').push({ member, start: first.at, end: last.at, ...atStart, ...atEnd });
    }
  }
}

/** As a share of the frame's length. */
function stationOf(row: Row, { length }: Frame, end: string): number | undefined {
  const relative = row.amount(`RelDist${end}`);
  const absolute = row.amount(`AbsDist${end}`);
  const isAbsolute = row.choice('DistType').startsWith('ABS') || relative === undefined;
  const share = isAbsolute && absolute !== undefined ? tidy(absolute / length) : relative;
  return share === undefined ? undefined : Math.min(share, 1);
}
