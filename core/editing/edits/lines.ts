// Members from bare lines, as a drawing or a list of end points gives them.
import { distance, type Vector3 } from '../../model/geometry';
import { idClaimer, idSequence } from '../../model/ids';
import { pairKey } from '../../model/point-index';
import type { Model } from '../../model/schema';
import { withStarterProperties } from './add';
import { nodePlacer } from './node-placer';
import { splitAtNodes } from './split';

export interface Line {
  readonly start: Vector3;
  readonly end: Vector3;
  /** Names the line's group and its section. */
  readonly layer?: string;
}

/** Joins the lines where their ends meet or touch another line. `skipped` counts points and lines drawn twice. */
export function addLines(model: Model, lines: readonly Line[], tolerance: number): { model: Model; skipped: number } {
  const ready = withStarterProperties(model);
  const { nodes, nodeFor } = nodePlacer(model, tolerance);
  const nextMember = idSequence(model.members, 'm');

  const section = ready.sections[0];
  const material = ready.materials[0].id;
  const drawn = lines
    .filter(({ start, end }) => distance(start, end) > tolerance)
    .map(({ start, end, layer }) => ({
      id: nextMember(),
      from: nodeFor(start),
      to: nodeFor(end),
      section: layer ?? section.id,
      material,
    }))
    .filter(({ from, to }) => from !== to);
  const split = splitAtNodes(
    { ...ready, nodes, members: drawn },
    drawn.map(({ id }) => id),
    undefined,
    tolerance,
  ).model;
  const spans = new Set(model.members.map(({ from, to }) => pairKey(from, to)));
  const added = split.members.filter(({ from, to }) => spans.size < spans.add(pairKey(from, to)).size);

  const layers = [...new Set(lines.flatMap(({ layer }) => layer ?? []))];
  const claim = idClaimer(model.groups);
  const known = lines.some(({ layer }) => layer === undefined) ? ready.sections : model.sections;
  const fresh = layers.filter((layer) => !known.some(({ id }) => id === layer)).map((id) => ({ ...section, id }));
  const groups = layers.map((layer) => ({
    id: claim(layer),
    members: added.filter((member) => member.section === layer).map(({ id }) => id),
  }));
  return {
    skipped: lines.length - drawn.length + split.members.length - added.length,
    model: {
      ...ready,
      nodes: split.nodes,
      members: [...model.members, ...added],
      sections: [...known, ...fresh],
      groups: [...model.groups, ...groups],
    },
  };
}
