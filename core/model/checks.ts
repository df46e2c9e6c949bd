// What the schema cannot see: ids, references, geometry and mass.
// These run on models whose fields may be wrong too, so that every problem is reported at once.
import type { Message, MessageOf } from '../presentation/message';
import { nearestName } from '../presentation/phrases';
import { checkAreas } from './area-checks';
import { DOFS, DOFS_OF_KIND, LOAD_COMPONENTS } from './dofs';
import { distance, extent, position } from './geometry';
import { findingAt, modelPlace, type Finding, type Path } from './problems';
import { LIST_NOUNS, type Model, type Node } from './schema';
import { drawingTolerance } from './tolerance';
import { METRES } from './units';

type Report = (path: Path, fault: Message) => void;
type NamedList = (typeof NAMED_LISTS)[number];

const NAMED_LISTS = [
  'materials',
  'sections',
  'nodes',
  'members',
  'links',
  'diaphragms',
  'loadCases',
  'groups',
] as const;
/** As a fraction of the model's size. */
const ZERO_LENGTH = 1e-10;
/** Each suggestion scans a whole list, so a model with thousands of wrong names gets them for the first few. */
const MOST_SUGGESTIONS = 20;

const entries = <T>(list: readonly T[] | undefined): readonly T[] => (Array.isArray(list) ? list : []);

function checkIds(model: Model, report: Report): void {
  for (const list of NAMED_LISTS) {
    const seen = new Set<string>();
    model[list].forEach(({ id }, index) => {
      if (id !== undefined && seen.has(id))
        report([list, index, 'id'], { code: 'model.duplicateId', noun: LIST_NOUNS[list] });
      seen.add(id);
    });
  }
}

function checkReferences(model: Model, report: Report): void {
  const known = new Map(NAMED_LISTS.map((list) => [list, new Set(model[list].map(({ id }) => String(id)))]));
  let suggestions = 0;
  const refer = (list: NamedList, id: unknown, ...path: Path): void => {
    const ids = known.get(list) as Set<string>;
    if ((typeof id !== 'string' && typeof id !== 'number') || id === '' || ids.has(String(id))) return;
    const nearest = suggestions++ < MOST_SUGGESTIONS ? nearestName(String(id), [...ids]) : undefined;
    report(path, { code: 'model.unknownReference', list, noun: LIST_NOUNS[list], id: String(id), nearest });
  };

  for (const list of ['supports', 'masses'] as const)
    model[list].forEach(({ node }, i) => refer('nodes', node, list, i, 'node'));
  for (const list of ['members', 'links'] as const) {
    model[list].forEach(({ from, to }, i) => {
      refer('nodes', from, list, i, 'from');
      refer('nodes', to, list, i, 'to');
    });
  }
  model.members.forEach(({ section, material }, i) => {
    refer('sections', section, 'members', i, 'section');
    refer('materials', material, 'members', i, 'material');
  });
  for (const list of ['diaphragms', 'groups'] as const) {
    model[list].forEach(({ nodes }, i) => entries(nodes).forEach((id, j) => refer('nodes', id, list, i, 'nodes', j)));
  }
  model.groups.forEach(({ members }, i) =>
    entries(members).forEach((id, j) => refer('members', id, 'groups', i, 'members', j)),
  );
  model.loadCases.forEach(({ nodal, uniform }, i) => {
    entries(nodal).forEach((load, j) => refer('nodes', load?.node, 'loadCases', i, 'nodal', j, 'node'));
    entries(uniform).forEach((load, j) => refer('members', load?.member, 'loadCases', i, 'uniform', j, 'member'));
  });
  const referToCase = (id: unknown, ...path: Path): void => {
    const envelope = model.envelopes.find((each) => each.id === id);
    if (envelope) report(path, { code: 'structure.envelopeAsCase', id: envelope.id, cases: entries(envelope.of) });
    else if (!model.combinations.some((each) => String(each.id) === String(id))) refer('loadCases', id, ...path);
  };
  const sources = new Set<string>();
  model.massSources.forEach((source, i) => {
    referToCase(source.case, 'massSources', i, 'case');
    if (sources.has(source.case))
      report(['massSources', i, 'case'], { code: 'model.repeatedMassSource', id: source.case });
    sources.add(source.case);
  });
  referToCase(model.pDelta, 'pDelta');
}

function checkLengths(model: Model, nodes: Map<string, Node>, size: number, report: Report): void {
  const span = (from: string, to: string | undefined): number => {
    const start = nodes.get(from);
    const end = to === undefined ? undefined : nodes.get(to);
    return start && end ? distance(position(start), position(end)) : NaN;
  };
  model.members.forEach(({ from, to, offsets }, i) => {
    const length = span(from, to);
    if (length <= ZERO_LENGTH * size) {
      report(['members', i], { code: 'model.zeroLength', from, to });
    } else if ((offsets?.from ?? 0) + (offsets?.to ?? 0) >= length - ZERO_LENGTH * size) {
      report(['members', i, 'offsets'], { code: 'model.offsetsFillMember', length });
    }
  });
  model.links.forEach(({ from, to, dof }, i) => {
    if (from !== undefined && from === to) report(['links', i, 'to'], { code: 'model.linkToItself' });
    else if (dof === 'axial' && (to === undefined || span(from, to) <= ZERO_LENGTH * size)) {
      report(['links', i, 'dof'], { code: 'model.axialLinkWithoutLength' });
    }
  });
}

function checkDiaphragms(model: Model, nodes: Map<string, Node>, tolerance: number, report: Report): void {
  const floorOf = new Map<string, number>();
  model.diaphragms.forEach((diaphragm, i) => {
    const tied = entries(diaphragm.nodes).flatMap((id) => nodes.get(String(id)) ?? []);
    const level = tied.map(({ z }) => z ?? 0).sort((a, b) => a - b)[tied.length >> 1];
    const off = tied.filter(({ z }) => Math.abs((z ?? 0) - level) > tolerance).map(({ id }) => id);
    if (off.length) {
      report(['diaphragms', i], { code: 'model.offDiaphragm', level, nodes: off });
    }
    const shared = tied.filter(({ id }) => (floorOf.get(id) ?? i) !== i).map(({ id }) => id);
    if (shared.length) report(['diaphragms', i], { code: 'model.sharedByDiaphragms', nodes: shared });
    for (const { id } of tied) floorOf.set(id, i);
  });
}

function checkPlane(model: Model, tolerance: number, report: Report): void {
  const level = model.nodes[0]?.y ?? 0;
  model.nodes.forEach(({ y }, i) => {
    if (Math.abs((y ?? 0) - level) > tolerance) report(['nodes', i, 'y'], { code: 'model.outOfPlane' });
  });
  const outOfPlane: readonly string[] = DOFS.filter((dof) => !DOFS_OF_KIND.plane.includes(dof));
  model.links.forEach(({ dof }, i) => {
    if (outOfPlane.includes(dof)) report(['links', i, 'dof'], { code: 'model.outOfPlane', dof });
  });
  model.loadCases.forEach(({ nodal, uniform }, i) => {
    entries(nodal).forEach((load, j) => {
      for (const [d, name] of LOAD_COMPONENTS.entries()) {
        if (load?.[name] && outOfPlane.includes(DOFS[d]))
          report(['loadCases', i, 'nodal', j, name], { code: 'model.outOfPlane' });
      }
    });
    entries(uniform).forEach((load, j) => {
      if (load?.wy) report(['loadCases', i, 'uniform', j, 'wy'], { code: 'model.outOfPlane' });
    });
  });
}

function checkSections(model: Model, report: Report): void {
  model.sections.forEach((section, i) => {
    const limit = (
      field: string,
      value: number,
      most: number,
      bound: MessageOf<'model.plateTooThick'>['bound'],
    ): void => {
      if (value > most) report(['sections', i, field], { code: 'model.plateTooThick', value, bound });
    };
    if (section.shape === 'pipe') limit('t', section.t, section.d / 2, 'radius');
    if (section.shape === 'box') {
      limit('t', section.t, section.b / 2, 'halfWidth');
      limit(section.tf ? 'tf' : 't', section.tf ?? section.t, section.h / 2, 'halfDepth');
    }
    if (section.shape === 'I') {
      limit('tw', section.tw, section.b, 'width');
      limit('tf', section.tf, section.h / 2, 'halfDepth');
    }
  });
}

function checkDamping({ damping }: Model, report: Report): void {
  if (damping?.type !== 'rayleigh') return;
  const byModes = [damping.ratio, damping.modes].filter((value) => value !== undefined).length;
  const byFactors = damping.a0 !== undefined || damping.a1 !== undefined;
  if (byFactors ? byModes > 0 : byModes < 2) report(['damping'], { code: 'model.mixedRayleigh' });
}

/** Modes need mass; statics does not. */
export function massProblems(model: Model): Finding[] {
  const dense = new Set(model.materials.filter(({ density }) => density).map(({ id }) => id));
  const hasMass =
    model.massSources.length > 0 ||
    [...model.members, ...model.areas].some(({ material, addedMass }) => addedMass || dense.has(material)) ||
    model.masses.some((mass) => DOFS.some((dof) => mass[dof]));
  const reason: Message = model.nodes.length ? { code: 'model.noMass' } : { code: 'model.noNodes' };
  return hasMass ? [] : [findingAt(['masses'], reason)];
}

export function consistencyProblems(model: Model): Finding[] {
  const problems: Finding[] = [];
  const report: Report = (path, fault) =>
    problems.push(findingAt(path, { code: 'fields.at', place: modelPlace(model, path), fault }));
  const nodes = new Map(model.nodes.map((node) => [node.id, node]));
  const size = extent(model.nodes);
  checkIds(model, report);
  checkReferences(model, report);
  checkLengths(model, nodes, size, report);
  // The units may be among the wrong fields.
  const tolerance = drawingTolerance(
    model.units?.length in METRES ? model : { ...model, units: { length: 'm', force: 'N' } },
  );
  checkDiaphragms(model, nodes, tolerance, report);
  if (model.kind === 'plane') checkPlane(model, tolerance, report);
  checkAreas(model, nodes, report);
  checkSections(model, report);
  checkDamping(model, report);
  return problems;
}
