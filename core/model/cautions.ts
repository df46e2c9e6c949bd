// What is allowed in a model but is seldom meant. Cautions never stop an analysis.
import { coincidentNodes } from './coincident-nodes';
import { DOFS_OF_KIND, type Dof } from './dofs';
import { extent } from './geometry';
import { pairKey } from './point-index';
import { findingAt, type Finding } from './problems';
import type { Model } from './schema';

/** Nodes closer than this fraction of the model's size look like one on screen. */
const LOOKS_COINCIDENT = 1e-6;

export function modelCautions(model: Model): Finding[] {
  const cautions: Finding[] = [];
  const grounded = model.supports.some(({ fix }) => fix.length) || model.links.some(({ to, k }) => !to && k);
  if (!grounded && model.members.length + model.links.length > 0)
    cautions.push(findingAt(['supports'], { code: 'model.notGrounded' }));

  const used = new Set(model.diaphragms.flatMap(({ nodes }) => nodes));
  for (const list of [model.members, model.links]) for (const { from, to } of list) used.add(from).add(to ?? from);
  const coincident = coincidentNodes(model, LOOKS_COINCIDENT * extent(model.nodes));
  model.nodes.forEach(({ id }, index) => {
    const path = ['nodes', index];
    if (coincident.has(id))
      cautions.push(findingAt(path, { code: 'model.unjoinedNodes', id, other: coincident.get(id) as string }));
    else if (!used.has(id)) cautions.push(findingAt(path, { code: 'model.looseNode', id }));
  });

  const spans = new Map<string, string>();
  model.members.forEach(({ id, from, to }, index) => {
    const key = pairKey(from, to);
    const twin = spans.get(key);
    if (twin === undefined) spans.set(key, id);
    else cautions.push(findingAt(['members', index], { code: 'model.doubledMember', id, twin }));
  });
  return [...cautions, ...releaseCautions(model), ...linkCautions(model)];
}

/** Releases that let a member slide, spin or swing by itself. */
function releaseCautions({ members, kind }: Model): Finding[] {
  return members.flatMap(({ id, type, releases: { from = [], to = [] } = {} }, index) => {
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
