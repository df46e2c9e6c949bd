// Links and springs, as one of our links for each DOF. A linear analysis uses their effective stiffness and damping.
import { DOFS, type Dof } from '../../../model/dofs';
import { axesAlong, difference, norm, type Axes, type Vector3 } from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import { tidy, withFields } from '../../../model/lists';
import type { Constraint, Link, Support } from '../../../model/schema';
import { sectionProperties } from '../../../model/sections';
import { METRES, NEWTONS } from '../../../model/units';
import type { Message } from '../../../presentation/message';
import type { Panel } from './areas';
import { GLOBAL, globalSpan, lineAxes, pointOf } from './axes';
import type { Definitions } from './definitions';
import type { SapFile } from './file';
import { rollReader, type Frame } from './frames';
import { globalDofs, JOINT_DOFS, supportOf, type Joint } from './joints';
import type { JointMasses } from './masses';
import { Defined, isNone, rowsByName, type Row } from './row';

export interface LinkProperty {
  readonly row: Row;
  /** By place in U1 to R3. */
  readonly dofs: Map<number, Row>;
  /** What of it we do not have. */
  readonly approximations: Map<string, Message>;
}

export interface LinkObject {
  readonly name: string;
  readonly assignment: Row;
  readonly property: LinkProperty;
  /** On the property's values. */
  readonly factor: number;
  /** Our link for each of the property's rows that is a spring or a dashpot. */
  readonly ids: Map<Row, string>;
}

/** Our names for a link's U1 to R3. */
const LINK_DOFS: readonly Dof[] = ['ux', 'uz', 'uy', 'rx', 'rz', 'ry'];
export const PROPERTY_TITLE = 'LINK PROPERTY DEFINITIONS - ';
export const SPRING_TABLE = 'JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED';

function readProperties(file: SapFile): Defined<LinkProperty> {
  const properties = new Defined<LinkProperty>('link property');
  for (const row of file.rows(`${PROPERTY_TITLE}GENERAL`))
    properties.define(row.name('Link'), { row, dofs: new Map(), approximations: new Map() }, row);
  for (const title of file.titles(PROPERTY_TITLE).filter((each) => !each.endsWith('GENERAL'))) {
    for (const [{ dofs, approximations }, row] of properties.along(file.rows(title), 'Link')) {
      const at = (JOINT_DOFS as readonly string[]).indexOf(row.choice('DOF'));
      if (row.flag('NonLinear')) approximations.set('linear', { code: 'sap2000.nonlinearLink' });
      const isCoupled = at < 0 || [...row.values.keys()].some((field) => /^[UR]\d[UR]\d/.test(field));
      if (isCoupled) approximations.set('coupled', { code: 'sap2000.coupledTerms' });
      // The further rows of a DOF are points of its curve.
      if (at >= 0 && !dofs.has(at)) dofs.set(at, row);
    }
  }
  file.ignoreRestOf(...file.titles(PROPERTY_TITLE));
  return properties;
}

const stiffnessOf = (row: Row): number => row.number('TransKE', 'RotKE') ?? 0;

export class Links {
  readonly links: Link[] = [];
  readonly supports: Support[] = [];
  readonly constraints: Constraint[] = [];
  /** Downwards, for the patterns with self-weight. */
  readonly weights: { node: string; weight: number }[] = [];
  /** The row and the field of each joint spring that is in global axes, by its link's id. */
  readonly springFields = new Map<string, { row: Row; field: string }>();
  readonly objects: LinkObject[] = [];
  readonly properties: Defined<LinkProperty>;
  private readonly claim = idClaimer([]);

  /** `rigid` has the stiffnesses that stand for a fixed translation and a fixed rotation. */
  constructor(
    private readonly parts: Definitions,
    private readonly masses: JointMasses,
    private readonly rigid: readonly [number, number],
  ) {
    this.properties = readProperties(parts.file);
    this.readJointSprings();
    this.readLinks();
  }

  /** A spring to the ground along a direction. */
  addSpring(name: string, joint: Joint, direction: Vector3, k: number, isRotational = false): string | undefined {
    if (k < 0) this.parts.file.ledger.leftOut({ code: 'sap2000.negativeAmount' }, name);
    if (k <= 0) return undefined;
    const [axis] = globalSpan([direction]) ?? [];
    const link: Link = { id: this.claim(name), from: joint.id, dof: DOFS[(isRotational ? 3 : 0) + (axis ?? 0)], k };
    this.links.push(axis === undefined ? { ...link, axes: 'local', direction: pointOf(direction) } : link);
    return link.id;
  }

  /** A link property as a support, in these local axes and times `share`. */
  addGrounded(name: string, joint: Joint, { dofs }: LinkProperty, axes: Axes, share: number): void {
    for (const [at, row] of dofs) {
      const k = row.flag('Fixed') ? this.rigid[at < 3 ? 0 : 1] : share * stiffnessOf(row);
      this.addSpring(`${name} ${JOINT_DOFS[at]}`, joint, axes[at % 3], k, at >= 3);
    }
  }

  private readJointSprings(): void {
    const { file, joints } = this.parts;
    const coupled = 'JOINT SPRING ASSIGNMENTS 2 - COUPLED';
    for (const [joint, row] of joints.along([...file.rows(SPRING_TABLE), ...file.rows(coupled)], 'Joint')) {
      const axes = row.text('CoordSys') ? joints.systems.axesOf(row, joint.axes) : joint.axes;
      JOINT_DOFS.forEach((field, at) => {
        const id = this.addSpring(`${joint.id} ${field}`, joint, axes[at % 3], row.number(field) ?? 0, at >= 3);
        if (id) this.springFields.set(id, { row, field });
      });
      if (JOINT_DOFS.flatMap((a, at) => JOINT_DOFS.slice(at + 1).map((b) => row.number(a + b))).some(Boolean))
        file.ledger.approximated({ code: 'sap2000.coupledTerms' }, joint.id);
    }
  }

  private readLinks(): void {
    const { file, joints } = this.parts;
    const rollOf = rollReader(file, joints, 'Link');
    const assignments = rowsByName(file.rows('LINK PROPERTY ASSIGNMENTS', 'LinkType LinkJoints'), 'Link');
    const advanced = rowsByName(file.rows('LINK LOCAL AXES ASSIGNMENTS 2 - ADVANCED'), 'Link');
    for (const row of file.rows('CONNECTIVITY - LINK')) {
      const id = row.name('Link');
      const assignment = assignments.get(id.toUpperCase());
      if (!assignment) throw row.refusal({ code: 'sap2000.noSection', noun: 'link', name: id });
      const ends = [
        ...new Set(['JointI', 'JointJ'].filter((end) => !isNone(row.text(end))).map((end) => joints.of(row, end))),
      ];
      if (ends.length === 0) throw row.refusal({ code: 'sap2000.lacksField', field: 'JointI' });
      if (isNone(assignment.name('LinkProp'))) {
        file.ledger.leftOut({ code: 'sap2000.nullObject' }, id);
        continue;
      }
      const span = difference(ends[ends.length - 1].place, ends[0].place);
      const length = norm(span) > file.mergeTolerance ? norm(span) : 0;
      const turned = advanced.get(id.toUpperCase());
      const along = length ? span : ((turned && joints.references.axesFor(turned)?.[0]) ?? GLOBAL[2]);
      this.addLink(id, ends, assignment, { along, length, roll: rollOf(id, along) });
    }
  }

  private addLink(
    id: string,
    ends: readonly Joint[],
    assignment: Row,
    { along, length, roll }: { along: Vector3; length: number; roll: number },
  ): void {
    const { file, massSource } = this.parts;
    const property = this.properties.of(assignment, 'LinkProp');
    const { row: general, dofs, approximations } = property;
    const factor = assignment.amount('PropMod') ?? 1;
    const ids = new Map<Row, string>();
    this.objects.push({ name: id, assignment, property, factor, ids });
    const axes = lineAxes(axesAlong(along, roll));
    for (const what of approximations.values()) file.ledger.approximated(what, id);
    const [weight, ...inertias] = ['Weight', 'Mass', 'Mass', 'Mass', 'RotInert1', 'RotInert2', 'RotInert3'].map(
      (field) => (factor * (general.amount(field) ?? 0)) / ends.length,
    );
    for (const joint of ends) {
      if (massSource.hasElements) this.masses.add(joint, axes, inertias);
      if (weight) this.weights.push({ node: joint.id, weight });
    }

    const fixed = JOINT_DOFS.map((_, at) => dofs.get(at)?.flag('Fixed') ?? false);
    const [from, to] = ends;
    const tied = length && fixed.includes(false) ? undefined : globalDofs(axes, fixed);
    if (fixed.includes(true)) {
      if (!to) this.supports.push(supportOf(from, axes, fixed));
      else if (tied) this.constraints.push({ id: `Link ${id}`, type: 'body', nodes: [from.id, to.id], dofs: tied });
      else file.ledger.approximated({ code: 'sap2000.stiffSpring' }, id);
    }
    for (const [at, row] of dofs) {
      if (fixed[at] && (!to || tied)) continue;
      const k = fixed[at] ? this.rigid[at < 3 ? 0 : 1] : factor * stiffnessOf(row);
      const c = factor * (row.number('TransCE', 'RotCE') ?? 0);
      if (k < 0 || c < 0) file.ledger.leftOut({ code: 'sap2000.negativeAmount' }, id);
      if (k <= 0 && c <= 0) continue;
      const linkId = this.claim(`${id} ${JOINT_DOFS[at]}`);
      if (!fixed[at]) ids.set(row, linkId);
      const isShear = at === 1 || at === 2;
      this.links.push(
        withFields<Link>(
          { id: linkId, from: from.id, dof: LINK_DOFS[at], axes: 'local' },
          {
            to: to?.id,
            k: k > 0 ? k : undefined,
            c: c > 0 ? c : undefined,
            direction: length ? undefined : pointOf(along),
            roll: roll || undefined,
            shearAt: isShear && length ? tidy(1 - (row.number('DJ') ?? 0) / length) : undefined,
          },
        ),
      );
    }
  }
}

/** Far above the stiffest frame or area, and a power of ten, so that a changed section seldom moves it. */
export function rigidStiffnesses(frames: readonly Frame[], panels: readonly Panel[], file: SapFile): [number, number] {
  const metre = 1 / METRES[file.units.length];
  let stiffest = 1e6 / NEWTONS[file.units.force] / metre;
  for (const { section, material, length } of frames) {
    const A = section?.section && section.section.shape !== 'tapered' ? sectionProperties(section.section).A : 0;
    stiffest = Math.max(stiffest, ((material?.material.E ?? 0) * A) / Math.max(length, metre));
  }
  for (const { section, material } of panels)
    stiffest = Math.max(stiffest, (material?.material.E ?? 0) * (section?.section?.thickness ?? 0));
  const [moves, turns] = [stiffest, stiffest * metre * metre].map((k) => 10 ** Math.ceil(Math.log10(k) + 3));
  return [moves, turns];
}
