// What is allowed in a model but is seldom meant. Cautions never stop an analysis.
import type { Message } from '../presentation/message';
import { DOFS_OF_KIND, type Dof } from './dofs';
import { difference, isVertical, lean } from './geometry';
import { Joining } from './joining';
import { floatingCautions, floorCautions, nodeCautions, restingEndCautions } from './joint-cautions';
import { massSourceCautions } from './mass-cautions';
import { findingAt, type Finding } from './problems';
import type { Model } from './schema';
import { sectionProperties, type SectionProperties } from './sections';

/** A column that leans less than this was probably meant to be vertical. */
const NEARLY_PLUMB = 0.02;
const MOST_OF_A_KIND = 5;

/** Slips that change results and that no solver would notice. */
const SLIPS: readonly ((joining: Joining) => Finding[])[] = [
  nodeCautions,
  restingEndCautions,
  floatingCautions,
  floorCautions,
  doubledMemberCautions,
  turnedSectionCautions,
  massSourceCautions,
];

const slipsByModel = new WeakMap<Model, readonly Finding[]>();

function slipsIn(model: Model): readonly Finding[] {
  const known = slipsByModel.get(model);
  if (known) return known;
  const joining = new Joining(model);
  const slips = SLIPS.flatMap((check) => check(joining));
  slipsByModel.set(model, slips);
  return slips;
}

/** All of them, for the screen where the model is built. */
export function modelCautions(model: Model): Finding[] {
  return [...groundCautions(model), ...slipsIn(model), ...releaseCautions(model), ...linkCautions(model)];
}

/** Those that every analysis of the model repeats: the first few of each kind. */
export function modelWarnings(model: Model): Message[] {
  const kinds = new Map<string, Message[]>();
  for (const { reason } of slipsIn(model)) {
    const { code } = reason as { code: string };
    const alike = kinds.get(code);
    if (alike) alike.push(reason);
    else kinds.set(code, [reason]);
  }
  return [...kinds.values()].flatMap((alike) =>
    alike.slice(0, MOST_OF_A_KIND).map((said, at): Message => ({
      code: 'model.caution',
      said,
      more: at === MOST_OF_A_KIND - 1 ? alike.length - MOST_OF_A_KIND : 0,
    })),
  );
}

function groundCautions({ supports, edgeSupports, members, areas, links }: Model): Finding[] {
  const grounded = [...supports, ...edgeSupports].some(({ fix }) => fix.length) || links.some(({ to, k }) => !to && k);
  return grounded || members.length + areas.length + links.length === 0
    ? []
    : [findingAt(['supports'], { code: 'model.notGrounded' })];
}

function doubledMemberCautions({ model, joints }: Joining): Finding[] {
  const spans = new Map<number, string>();
  return model.members.flatMap(({ id, from, to }, index) => {
    const start = joints.get(from)?.index;
    const end = joints.get(to)?.index;
    if (start === undefined || end === undefined) return [];
    const key = Math.min(start, end) * model.nodes.length + Math.max(start, end);
    const twin = spans.get(key);
    if (twin !== undefined) return findingAt(['members', index], { code: 'model.doubledMember', id, twin });
    spans.set(key, id);
    return [];
  });
}

/** Just past the limit of vertical, local z follows the lean, which turns the section unless the lean is along x. */
function turnedSectionCautions(joining: Joining): Finding[] {
  const { kind, members, sections } = joining.model;
  if (kind === 'plane') return [];
  const isUneven = ({ Iy, Iz }: SectionProperties): boolean => Math.abs(Iy - Iz) > 0.01 * Iy;
  const uneven = new Set(
    sections.filter((section) => isUneven(sectionProperties(section, sections))).map(({ id }) => id),
  );
  return members.flatMap(({ id, section, type, roll }, index) => {
    const ends = roll === undefined && type !== 'truss' && uneven.has(section) && joining.endsOf(index);
    if (!ends) return [];
    const along = difference(ends.end, ends.start);
    const degrees = (Math.atan2(Math.abs(along[1]), Math.abs(along[0])) * 180) / Math.PI;
    if (!(lean(along) < NEARLY_PLUMB) || isVertical(along) || degrees < 5) return [];
    return findingAt(['members', index], { code: 'model.turnedSection', id, lean: lean(along), degrees });
  });
}

/** Releases that let a member slide, spin or swing by itself. */
function releaseCautions({ members, kind }: Model): Finding[] {
  return members.flatMap(({ id, type, releases, endSprings }, index) => {
    const [from, to] = (['from', 'to'] as const).map(
      (end) => releases?.[end]?.filter((dof) => !endSprings?.[end]?.[dof]) ?? [],
    );
    if (type === 'truss' || from.length === 0 || to.length === 0) return [];
    const both = (dof: Dof): boolean => from.includes(dof) && to.includes(dof);
    const either = (dof: Dof): boolean => from.includes(dof) || to.includes(dof);
    const swings: Partial<Record<Dof, Dof>> = { ry: 'uz', rz: 'uy' };
    const free = DOFS_OF_KIND[kind].find((dof) => both(dof) && either(swings[dof] ?? dof));
    if (!free) return [];
    return findingAt(['members', index, 'releases'], { code: 'model.looseRelease', id, dof: free });
  });
}

function linkCautions({ links }: Model): Finding[] {
  return links.flatMap(({ id, k, c }, index) =>
    k || c ? [] : findingAt(['links', index, 'k'], { code: 'model.idleLink', id }),
  );
}
