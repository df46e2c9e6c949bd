// Springs and links, as a link of the model for each direction, and the masses at joints.
import { DOFS, type Dof } from '../../../model/dofs';
import { memberAxes, type Vector3 } from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import type { Link, NodalMass } from '../../../model/schema';
import { METRES, NEWTONS } from '../../../model/units';
import { byName, Entry, given, type Named } from './entry';
import type { EtabsFile } from './file';
import type { Joint, Joints } from './joints';
import { isNone, type Line } from './lines';
import { addedMassOf, type MassSource } from './mass-source';
import { LINE_MASS } from './members';
import type { Panel } from './panels';
import type { AssignedJoint } from './restraints';

/** A link's own directions. Its local 2 is our z. */
const LINK_DOFS = { U1: 'ux', U2: 'uz', U3: 'uy', R1: 'rx', R2: 'rz', R3: 'ry' } as const;
export const JOINT_MASSES: Readonly<Record<Dof, string>> = {
  ux: 'MASSUXUY',
  uy: 'MASSUXUY',
  uz: 'MASSUZ',
  rx: 'MASSRX',
  ry: 'MASSRY',
  rz: 'MASSRZ',
};
/** In N/m or N·m/rad: what stands for a fixed direction of a link. */
const FIXED = 1e12;
/** The most springs along a side of an area. */
const MOST_SPRINGS = 40;

/** Where the file gives a link's k and c, and the assignment that names that property. */
export interface SpringOrigin {
  readonly property: Entry;
  readonly keys: { readonly k: string; readonly c?: string };
  /** The line of the property that holds them, where each direction has its own. */
  readonly row?: Entry;
  readonly user: Entry;
  readonly userKey: string;
}

const LINK_PROPERTY = ['PROPERTY', 'LINKPROP', 'PROP', 'SECTION'];

/** A direction's values may run over several lines, from one that names it to one that names another. */
function directionsOf(property: Entry): Map<string, Entry> {
  const directions = new Map<string, Entry>();
  let named: string[] = [];
  for (const row of property.rows()) {
    named = row.choice('DOF').match(/[UR][123]/g) ?? named;
    for (const key of named) directions.set(key, (directions.get(key) ?? new Entry(row.names)).add(row.statements[0]));
  }
  return directions;
}

export class Springs {
  readonly links: Link[] = [];
  readonly masses = new Map<string, NodalMass>();
  readonly origins = new Map<string, SpringOrigin>();
  private readonly properties: Record<'point' | 'line' | 'area' | 'link', Named<Entry>>;
  private readonly used = new Set<Entry>();
  private readonly claim = idClaimer([]);

  constructor(
    private readonly file: EtabsFile,
    private readonly source: MassSource,
  ) {
    const named = (noun: string, keyword: string): Named<Entry> => byName(noun, file.entries(keyword, 1));
    this.properties = {
      point: named('point spring', 'POINTSPRING'),
      line: named('line spring', 'LINESPRING'),
      area: named('area spring', 'AREASPRING'),
      link: named('link property', 'LINKPROP'),
    };
  }

  atJoint({ entry, joint }: AssignedJoint): void {
    for (const dof of entry.attributes.size > 1 || !entry.attributes.has('DIAPH') ? DOFS : []) {
      const name = dof.toUpperCase();
      this.addMass(joint, [dof], addedMassOf(entry, [JOINT_MASSES[dof], `MASS${name}`], this.source, this.file));
      const k = entry.amount(`SPRING${name}`, `${name}SPRING`);
      if (k) this.links.push({ id: this.claim(`${joint.id} ${name}`), from: joint.id, dof, k });
    }
    const own = this.property('link', entry, ['LINKPROP']);
    if (own) this.addLink(joint.id, own, entry, { from: joint.id });
    const spring = this.property('point', entry, ['SPRINGPROP']);
    if (!spring) return;
    spring.text('NONLINEARSPECOPTION');
    for (const dof of DOFS) {
      const key = dof.toUpperCase();
      const k = spring.amount(key) || (dof === 'uz' ? spring.amount('EPCOMPRESSIONSTIFFNESS') : 0);
      if (!k) continue;
      const id = this.claim(`${joint.id} ${key}`);
      this.links.push({ id, from: joint.id, dof, k });
      this.origins.set(id, { property: spring, keys: { k: key }, user: entry, userKey: 'SPRINGPROP' });
    }
    for (const key of ['LINKPROP', 'AXIALDIR', 'ANGLE']) spring.text(key);
    for (const row of spring.rows()) {
      const link = this.property('link', row, ['LINKPROP']);
      const [, sign, axis] = /(-?)([XYZ])/i.exec(row.text('AXIALDIR') ?? '') ?? ['', '', 'Z'];
      const direction = { [axis.toLowerCase()]: sign ? -1 : 1 };
      if (link)
        this.addLink(joint.id, link, undefined, { from: joint.id, direction, roll: row.number('ANGLE') || undefined });
    }
  }

  alongLine(line: Line): void {
    const { entry, from, to, stations } = line;
    const roll = entry.number('ANG') || undefined;
    const link = this.property('link', entry, entry.keyword === 'LINKASSIGN' ? LINK_PROPERTY : ['LINKPROP']);
    if (!link && entry.keyword === 'LINKASSIGN')
      throw entry.refusal({ code: 'etabs.missing', keyword: 'LINKASSIGN', field: 'PROPERTY' });
    if (link) {
      this.addLink(line.id, link, entry, { from: from.id, to: from === to ? undefined : to.id, roll }, line.length);
      for (const joint of [from, to])
        this.addMass(joint, ['ux', 'uy', 'uz'], this.source.hasElements ? (link.amount('MASS') ?? 0) / 2 : 0);
    }
    const spring = this.property('line', entry, ['SPRINGPROP']);
    const mass = line.section ? 0 : addedMassOf(entry, LINE_MASS, this.source, this.file);
    if ((!spring && !mass) || from === to) return;
    this.file.ledger.approximated({ code: spring ? 'etabs.lineSpring' : 'etabs.nullLine' }, line.id);
    const [x, y, z] = memberAxes(from.place, to.place, roll);
    stations.forEach(({ joint, at }, k) => {
      const length = ((stations[k + 1]?.at ?? at) - (stations[k - 1]?.at ?? at)) / 2;
      this.addMass(joint, ['ux', 'uy', 'uz'], (mass ?? 0) * length);
      for (const [key, axis] of Object.entries({ U1: x, U2: z, U3: y, R1: x }))
        this.ground(joint, key, axis, length * (spring?.amount(key) ?? 0));
    });
  }

  /** On a grid of joints of its own, each with an equal share. */
  underPanel({ id, entry, outline, isOpening }: Panel, joints: Joints, spacing: number): void {
    const spring = this.property('area', entry, ['SPRINGPROP']);
    if (!spring || isOpening) return;
    this.file.ledger.approximated({ code: 'etabs.areaSpring' }, id);
    const [us, vs] = [0, 1].map((axis) => {
      const values = outline.rings[0].map((point) => point[axis]).sort((a, b) => a - b);
      const side = values.at(-1)! - values[0];
      const count = Math.min(Math.max(Math.ceil(side / spacing), 2), MOST_SPRINGS);
      return Array.from({ length: count }, (_, k) => values[0] + (side * (k + 0.5)) / count);
    });
    const inside = us.flatMap((u) => vs.flatMap((v) => (outline.contains([u, v]) ? [outline.lifted([u, v])] : [])));
    const places = inside.length ? inside : outline.corners;
    places.forEach((place, at) => {
      const joint = joints.add(`${id}/${at + 1}`, place);
      outline.axes.forEach((axis, k) => {
        const modulus = spring.amount(`U${k + 1}`) || (k === 2 && spring.amount('EPCOMPSTIFF')) || 0;
        this.ground(joint, `U${k + 1}`, axis, (modulus * outline.area) / places.length);
      });
    });
  }

  private property(kind: keyof Springs['properties'], user: Entry, keys: readonly string[]): Entry | undefined {
    const name = user.text(...keys);
    if (isNone(name)) return undefined;
    const property = this.properties[kind].get(name, user);
    if (property.choice('STIFFNESSOPTION').includes('SOIL'))
      throw property.refusal({ code: 'etabs.soilSpring', name: property.name });
    if (!this.used.has(property)) this.file.audit([property]);
    this.used.add(property);
    const options = ['NONLINEAROPTION', 'NONLINEAROPT2', 'NONLINEAROPT3', 'TYPE'].map((key) => property.choice(key));
    if (options.some((option) => !/^(NONE.*|LINEAR)?$/.test(option)))
      this.file.ledger.note({ code: 'etabs.nonlinearSpring' }, property.name);
    return property;
  }

  private addMass({ id }: Joint, dofs: readonly Dof[], amount: number | undefined): void {
    if (!amount) return;
    const mass = this.masses.get(id) ?? { node: id };
    for (const dof of dofs) mass[dof] = (mass[dof] ?? 0) + amount;
    this.masses.set(id, mass);
  }

  private ground({ id: from }: Joint, key: string, [x, y, z]: Vector3, k: number): void {
    if (!k) return;
    const id = this.claim(`${from} ${key}`);
    const first = key[0] === 'R' ? 3 : 0;
    const axis = [x, y, z].findIndex((cosine) => Math.abs(cosine) === 1);
    if (axis >= 0) this.links.push({ id, from, dof: DOFS[first + axis], k });
    else this.links.push({ id, from, dof: DOFS[first], k, axes: 'local', direction: { x, y, z } });
  }

  /** With the effective stiffness and damping that ETABS's linear cases use. */
  private addLink(
    name: string,
    property: Entry,
    user: Entry | undefined,
    place: Pick<Link, 'from' | 'to' | 'direction' | 'roll'>,
    length = 0,
  ): void {
    const directions = directionsOf(property);
    const countBefore = this.links.length;
    const { length: lengthUnit, force } = this.file.units;
    for (const [key, dof] of Object.entries(LINK_DOFS)) {
      const row = directions.get(key);
      const isFixed = row?.flag('FIXED') || property.choice('FIXED').includes(key);
      if (isFixed) this.file.ledger.approximated({ code: 'etabs.fixedLink' }, name);
      const fixed = (FIXED / NEWTONS[force]) * METRES[lengthUnit] ** (key[0] === 'U' ? 1 : -1);
      const k = isFixed ? fixed : (property.amount(`${key}STIFF`) ?? row?.amount('KE'));
      const c = property.amount(`${key}DAMP`) ?? row?.amount('CE');
      if (!k && !c) continue;
      const id = this.claim(`${name} ${key}`);
      const shearAt = length > 0 && /U[23]/.test(key) ? 1 - (row?.number('DJ') ?? 0) / length : undefined;
      this.links.push(
        given<Link>({ id, ...place, dof, k: k || undefined, c: c || undefined, axes: 'local', shearAt })!,
      );
      const userKey = LINK_PROPERTY.find((each) => user?.attributes.has(each));
      const isByRow = property.choice('TYPE') !== 'LINEAR' || this.file.isOld;
      const keys = isByRow ? { k: 'KE', c: 'CE' } : { k: `${key}STIFF`, c: `${key}DAMP` };
      if (user && userKey && !isFixed)
        this.origins.set(id, { property, keys, row: isByRow ? row : undefined, user, userKey });
    }
    if (this.links.length === countBefore) this.file.ledger.leftOut({ code: 'etabs.slackLink' }, name);
  }
}
