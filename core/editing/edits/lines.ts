// Members from bare lines, as a drawing or a list of end points gives them.
import { distance, extent, type Vector3 } from '../../model/geometry';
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

/** Ends this near, as a fraction of the drawing's size, meet: 0.1 mm in 100 m. */
const SAME_END = 1e-6;

/** Joins the lines where their ends meet or touch another line. `skipped` counts points and lines drawn twice. */
export function addLines(model: Model, lines: readonly Line[]): { model: Model; skipped: number } {
  const ready = withStarterProperties(model);
  const ends = lines.flatMap(({ start, end }) => [start, end].map(([x, y, z]) => ({ id: '', x, y, z })));
  const tolerance = SAME_END * extent([...model.nodes, ...ends]);
  const { nodes, nodeFor } = nodePlacer(model, tolerance);
  const nextMember = idSequence(model.members, 'm');

  const section = ready.sections[0];
  const material = ready.materials[0].id;
  const drawn = lines
    .filter(({ start, end }) => distance(start, end) > 2 * tolerance)
    .map(({ start, end, layer }) => ({
      id: nextMember(),
      from: nodeFor(start),
      to: nodeFor(end),
      section: layer ?? section.id,
      material,
    }));
  const split = splitAtNodes(
    { ...ready, nodes, members: drawn },
    drawn.map(({ id }) => id),
  ).model.members;
  const spans = new Set(model.members.map(({ from, to }) => pairKey(from, to)));
  const added = split.filter(({ from, to }) => spans.size < spans.add(pairKey(from, to)).size);

  const layers = [...new Set(lines.flatMap(({ layer }) => layer ?? []))];
  const claim = idClaimer(model.groups);
  const known = lines.some(({ layer }) => layer === undefined) ? ready.sections : model.sections;
  const fresh = layers.filter((layer) => !known.some(({ id }) => id === layer)).map((id) => ({ ...section, id }));
  const groups = layers.map((layer) => ({
    id: claim(layer),
    members: added.filter((member) => member.section === layer).map(({ id }) => id),
  }));
  return {
    skipped: lines.length - drawn.length + split.length - added.length,
    model: {
      ...ready,
      nodes,
      members: [...model.members, ...added],
      sections: [...known, ...fresh],
      groups: [...model.groups, ...groups],
    },
  };
}
