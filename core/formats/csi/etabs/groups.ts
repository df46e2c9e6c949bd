// Groups, with a group for each pier and each spandrel.
import { idClaimer } from '../../../model/ids';
import type { Group } from '../../../model/schema';
import { given, type Entry } from './entry';
import type { EtabsFile } from './file';
import type { Joints } from './joints';
import { isNone } from './lines';
import { Objects } from './loads';
import type { Frame } from './members';
import type { Panel } from './panels';

type Contents = Record<'nodes' | 'members' | 'areas', Set<string>>;

/** `panels` are those that the model has as areas. */
export function readGroups(
  file: EtabsFile,
  joints: Joints,
  frames: readonly Frame[],
  panels: readonly Panel[],
): Group[] {
  const found = new Map<string, { name: string; contents: Contents }>();
  const contentsOf = (kind: string, name: string): Contents => {
    const key = `${kind} ${name}`;
    if (!found.has(key)) found.set(key, { name, contents: { nodes: new Set(), members: new Set(), areas: new Set() } });
    return found.get(key)!.contents;
  };
  const addFrame = (to: Contents, { members }: Frame): void => members.forEach(({ id }) => to.members.add(id));
  const rows = file.rows('GROUP', 1);
  const framesByName = new Objects(rows.length ? frames : [], ({ line }) => line.entry);
  const panelsByName = new Objects(rows.length ? panels : [], ({ entry }) => entry);
  for (const row of rows) {
    const [, kind = '', ...names] = row.statements[0].words.slice(0, 4).map(({ text }) => text);
    const to = contentsOf('GROUP', row.name);
    if (kind === 'POINT') to.nodes.add(joints.at(names[0], joints.levels.get(names[1], row), 0, row).id);
    if (kind === 'LINE') for (const frame of framesByName.named(names)) addFrame(to, frame);
    if (kind === 'AREA') for (const { id } of panelsByName.named(names)) to.areas.add(id);
  }
  const labelled = (entry: Entry): Contents[] =>
    ['PIER', 'SPANDREL'].flatMap((kind) => (isNone(entry.text(kind)) ? [] : contentsOf(kind, entry.text(kind)!)));
  for (const { id, entry } of panels) for (const to of labelled(entry)) to.areas.add(id);
  for (const frame of frames) for (const to of labelled(frame.line.entry)) addFrame(to, frame);
  const claim = idClaimer([]);
  const list = (ids: Set<string>): string[] | undefined => (ids.size ? [...ids] : undefined);
  return [...found.values()].flatMap(({ name, contents: { nodes, members, areas } }) => {
    const held = given({ nodes: list(nodes), members: list(members), areas: list(areas) });
    return held ? { id: claim(name), ...held } : [];
  });
}
