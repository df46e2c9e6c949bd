// Links, which unlike frames name the storey of each end and are assigned by their label alone.
import { distance } from '../../../model/geometry';
import { byName, type Entry } from './entry';
import type { EtabsFile } from './file';
import type { Joint, Joints } from './joints';
import type { Line } from './lines';

/** Each is a POINT key, then a point and its storey in either order. */
function endsOf(drawn: Entry, joints: Joints): Joint[] {
  const words = drawn.statements.flatMap((statement) => statement.words.slice(1));
  const ends = words.flatMap(({ text, isQuoted }, at) => {
    if (isQuoted || !/^POINT/i.test(text)) return [];
    const [first = '', second = ''] = words.slice(at + 1, at + 3).map((word) => word.text);
    const isPointFirst = !joints.levels.find(first) || (joints.hasPoint(first) && joints.levels.find(second));
    const [label, storey] = isPointFirst ? [first, second] : [second, first];
    return joints.at(label, joints.levels.get(storey, drawn), 0, drawn);
  });
  if (ends.length < 1 || ends.length > 2) throw drawn.refusal({ code: 'etabs.damagedLine' });
  return ends;
}

/** One with a single joint goes to the ground. */
export function readLinkObjects(file: EtabsFile, joints: Joints): Line[] {
  const connectivities = byName('link', file.entries('LINK', 1));
  return file.audit(file.entries('LINKASSIGN', 1)).flatMap((entry): Line[] => {
    const ends = endsOf(connectivities.get(entry.name, entry), joints);
    const [from, to = from] = ends;
    const id = to.level ? `${entry.name}@${to.level.name}` : entry.name;
    if (ends.length === 2 && from === to) {
      file.ledger.leftOut({ code: 'etabs.noLength' }, id);
      return [];
    }
    const length = distance(from.place, to.place);
    const stations = [
      { joint: from, at: 0 },
      { joint: to, at: length },
    ];
    return [{ id, entry, kind: 'LINK', from, to, length, stations }];
  });
}
