// Load patterns, with the loads on joints, lines and areas.
import { LOAD_COMPONENTS } from '../../../model/dofs';
import { combine, difference, memberAxes, toGlobal, unit, type Vector3 } from '../../../model/geometry';
import type { LoadCase } from '../../../model/schema';
import { byName, given, Named, type Entry } from './entry';
import type { EtabsFile } from './file';
import type { Joint, Joints } from './joints';
import type { Line } from './lines';
import type { Frame } from './members';
import type { Panel } from './panels';

const GLOBAL: Record<string, Vector3> = { X: [1, 0, 0], Y: [0, 1, 0], Z: [0, 0, 1], GRAV: [0, 0, -1] };
/** Local 1, 2 and 3 in a member's x, y and z. */
const LOCAL: Record<string, Vector3> = { 1: [1, 0, 0], 2: [0, 0, 1], 3: [0, -1, 0] };

const scaled = (vector: Vector3, factor: number): Vector3 => combine(factor, vector, 0, vector);
const components = ([x, y, z]: Vector3, prefix: string, suffix = ''): Record<string, number> =>
  given({
    [`${prefix}x${suffix}`]: x || undefined,
    [`${prefix}y${suffix}`]: y || undefined,
    [`${prefix}z${suffix}`]: z || undefined,
  }) as Record<string, number>;

/** By an object's label and storey, as a load or a group names it. */
export class Objects<Thing> {
  private readonly found = new Map<string, Thing[]>();

  constructor(things: readonly Thing[], entryOf: (thing: Thing) => Pick<Entry, 'names'>) {
    for (const thing of things) {
      const key = entryOf(thing).names.join('"').toUpperCase();
      if (!this.found.get(key)?.push(thing)) this.found.set(key, [thing]);
    }
  }

  named(names: readonly string[]): readonly Thing[] {
    return this.found.get(names.join('"').toUpperCase()) ?? [];
  }
}

export class Loads {
  readonly patterns = new Named<LoadCase>('load pattern');

  constructor(private readonly file: EtabsFile) {
    for (const entry of file.entries(file.lines('LOADPATTERN').length || !file.isOld ? 'LOADPATTERN' : 'LOADCASE', 1)) {
      this.patterns.set(entry.name, given({ id: entry.name, selfWeight: entry.number('SELFWEIGHT') || undefined })!);
      if (entry.keyword === 'LOADPATTERN') file.audit([entry]);
      if (entry.text('NOTIONALLOAD')) file.ledger.leftOut({ code: 'etabs.automaticLoads' }, entry.name);
    }
    for (const { name } of [...file.entries('SEISMIC', 1), ...file.entries('WIND', 1)])
      file.ledger.leftOut({ code: 'etabs.automaticLoads' }, name);
  }

  onJoints(joints: Joints): void {
    for (const row of this.rows('POINTLOAD', /^FORCE$/)) {
      const node = joints.at(row.name, joints.levelOf(row), 0, row).id;
      const load = given(
        Object.fromEntries(LOAD_COMPONENTS.map((name) => [name, row.number(name.toUpperCase()) || undefined])),
      );
      const pattern = this.patternOf(row);
      if (load) (pattern.nodal ??= []).push({ node, ...load });
    }
  }

  onLines(lines: Objects<Line>, frames: ReadonlyMap<Line, Frame>): void {
    for (const row of this.rows('LINELOAD', /^(POINT[FM]|UNIFF|TRAPF)$/)) {
      const [line] = lines.named(row.names);
      const pattern = this.patternOf(row);
      const type = row.choice('TYPE');
      const name = row.choice('DIR');
      const direction = Object.hasOwn(LOCAL, name) ? LOCAL[name] : this.globalDirection(row);
      const isPoint = type.startsWith('POINT');
      const start = isPoint ? row.needed('RDIST') : type === 'TRAPF' ? row.needed('RDSTART') : 0;
      const end = isPoint ? start : type === 'TRAPF' ? row.needed('RDEND') : 1;
      const values = type === 'TRAPF' ? [row.needed('FSTART'), row.needed('FEND')] : [row.needed('FVAL', 'MVAL')];
      if (!line?.length) {
        this.file.ledger.leftOut({ code: 'etabs.loadOnNothing' }, row.names.join('@'));
        continue;
      }
      const along = unit(difference(line.to.place, line.from.place));
      const cosine = along[direction.findIndex(Boolean)];
      const projected = name.endsWith('PROJ') && !isPoint ? Math.sqrt(1 - cosine ** 2) : 1;
      const [first, last = first] = values.map((value) => value * projected);
      const load = { isPoint, prefix: type === 'POINTM' ? 'm' : 'f', direction, isLocal: Object.hasOwn(LOCAL, name) };
      const valueAt = (share: number): number =>
        first === last ? first : first + ((last - first) * (share - start)) / (end - start);
      this.alongPieces(pattern, line, frames.get(line), { ...load, start: clamp(start), end: clamp(end), valueAt });
    }
  }

  onPanels(panels: Objects<Panel>): void {
    const sets = byName('load set', this.file.entries('SHELLUNIFORMLOADSET', 1));
    for (const row of this.rows('AREALOAD', /^UNIF(F|LOADSET)$/)) {
      const targets = panels.named(row.names).filter(({ isOpening }) => !isOpening);
      if (targets.length === 0) this.file.ledger.leftOut({ code: 'etabs.loadOnNothing' }, row.names.join('@'));
      if (row.choice('TYPE') === 'UNIFLOADSET') {
        for (const each of sets
          .get(row.text(''), row)
          .rows()
          .filter((own) => own.text('LOADPAT')))
          for (const panel of targets)
            this.press(this.patterns.get(each.text('LOADPAT'), each), panel, [0, 0, -each.needed('VALUE')]);
        continue;
      }
      const name = row.choice('DIR');
      const value = row.needed('FVAL');
      const pattern = this.patternOf(row);
      for (const panel of targets) {
        const direction = Object.hasOwn(LOCAL, name) ? localAxes(panel)[Number(name) - 1] : this.globalDirection(row);
        const projected = name.endsWith('PROJ') ? Math.abs(panel.outline.axes[2][direction.findIndex(Boolean)]) : 1;
        this.press(pattern, panel, scaled(direction, value * projected));
      }
    }
  }

  /** A deck's ribs and sheet are part of its self-weight. */
  weighDecks(panels: readonly Panel[]): void {
    for (const pattern of this.patterns.values().filter(({ selfWeight }) => selfWeight)) {
      for (const { id, property, isCovered } of panels)
        if (property?.extraWeight && !isCovered)
          (pattern.pressure ??= []).push({ area: id, pz: -pattern.selfWeight! * property.extraWeight });
    }
  }

  private press(pattern: LoadCase, panel: Panel, pressure: Vector3): void {
    if (!pressure.some(Boolean)) return;
    if (!panel.isCovered) (pattern.pressure ??= []).push({ area: panel.id, ...components(pressure, 'p') });
    for (const heir of panel.heirs)
      (pattern.pressure ??= []).push({ area: heir.panel.id, ...components(scaled(pressure, heir.share), 'p') });
  }

  /** Those of the types that are read. */
  private rows(keyword: string, types: RegExp): Entry[] {
    return this.file.audit(
      this.file.rows(keyword, 2).filter((row) => {
        const type = row.choice('TYPE');
        if (!types.test(type))
          this.file.ledger.leftOut({ code: 'csi.notRead', keyword: `${keyword} TYPE ${type}` }, row.names.join('@'));
        return types.test(type);
      }),
    );
  }

  private patternOf(row: Entry): LoadCase {
    return this.patterns.get(row.text('LC'), row);
  }

  private globalDirection(row: Entry): Vector3 {
    const name = row.choice('DIR').replace('PROJ', '').replace('GRAVITY', 'GRAV');
    if (!Object.hasOwn(GLOBAL, name)) throw row.refusal({ code: 'etabs.unknownValue', field: 'DIR', text: name });
    return GLOBAL[name];
  }

  private alongPieces(pattern: LoadCase, line: Line, frame: Frame | undefined, load: LineLoad): void {
    const { direction, isLocal, isPoint, prefix } = load;
    if (!frame) this.file.ledger.approximated({ code: 'etabs.nullLine' }, line.id);
    const onJoint = (joint: Joint, amount: number): void => {
      const axes = memberAxes(line.from.place, line.to.place, line.entry.number('ANG'));
      const force = scaled(isLocal ? toGlobal(axes, direction) : direction, amount);
      if (amount) (pattern.nodal ??= []).push({ node: joint.id, ...components(force, prefix) });
    };
    for (let at = 0; at + 1 < line.stations.length; at++) {
      const near = line.stations[at];
      const far = line.stations[at + 1];
      const low = near.at / line.length;
      const high = far.at / line.length;
      const from = Math.max(load.start, low);
      const to = Math.min(load.end, high);
      if (isPoint ? from > high : to <= from) continue;
      const [start, end] = [from, isPoint ? from : to].map((share) => (share - low) / (high - low));
      const [w1, w2] = [from, to].map(load.valueAt);
      const target = frame && given({ member: frame.members[at].id, axes: isLocal ? ('local' as const) : undefined })!;
      if (!target) {
        // By the lever rule.
        const length = (to - from) * line.length;
        const total = isPoint ? w1 : (length * (w1 + w2)) / 2;
        const atFar = isPoint ? w1 * start : (length * (w1 * (2 * start + end) + w2 * (start + 2 * end))) / 6;
        onJoint(near.joint, total - atFar);
        onJoint(far.joint, atFar);
      } else if (isPoint) {
        (pattern.point ??= []).push({ ...target, at: start, ...components(scaled(direction, w1), prefix) });
      } else if (start === 0 && end === 1 && w1 === w2) {
        (pattern.uniform ??= []).push({ ...target, ...components(scaled(direction, w1), 'w') });
      } else {
        const ends = { ...components(scaled(direction, w1), 'w', '1'), ...components(scaled(direction, w2), 'w', '2') };
        (pattern.trapezoid ??= []).push({ ...target, start, end, ...ends });
      }
      if (isPoint) return;
    }
  }
}

/** Its places are shares of the whole line. */
interface LineLoad {
  readonly isPoint: boolean;
  readonly prefix: string;
  readonly direction: Vector3;
  readonly isLocal: boolean;
  readonly start: number;
  readonly end: number;
  readonly valueAt: (share: number) => number;
}

const clamp = (share: number): number => Math.min(Math.max(share, 0), 1);

/** Local 3 is up for a floor, and follows the order of a wall's corners. */
function localAxes({ outline, entry }: Panel): Vector3[] {
  const [first, second, normal] = outline.axes;
  const [ring] = outline.rings;
  const winding = ring.reduce(
    (sum, [u, v], at) => sum + u * ring[(at + 1) % ring.length][1] - v * ring[(at + 1) % ring.length][0],
    0,
  );
  const sign = outline.isUpright ? Math.sign(winding) : 1;
  const angle = ((entry.number('ANG') ?? 0) * Math.PI) / 180;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [combine(sign * cos, first, sin, second), combine(-sign * sin, first, cos, second), scaled(normal, sign)];
}
