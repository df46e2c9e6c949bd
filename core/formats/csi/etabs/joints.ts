// ETABS draws in plan: a joint is a point of the plan, at a storey.
import type { Vector3 } from '../../../model/geometry';
import { idClaimer } from '../../../model/ids';
import { PointIndex } from '../../../model/point-index';
import { InputError } from '../../../model/problems';
import type { GridLine, Storey } from '../../../model/schema';
import { byName, Named, numberIn, type Entry } from './entry';
import type { EtabsFile } from './file';

export interface Level {
  readonly name: string;
  readonly z: number;
  readonly below?: Level;
  /** How many are below it. */
  readonly height: number;
}

export interface Joint {
  readonly id: string;
  readonly place: Vector3;
  /** Absent from one that meshing made. */
  readonly label?: string;
  readonly level?: Level;
}

export const rounded = (value: number): number => Number(value.toPrecision(12));

/** A tower is named once, on its top storey's line or on one before it, and holds the storeys that follow. */
function towersOf(file: EtabsFile, storeys: readonly Entry[]): (string | undefined)[] {
  const headings = file.rows('TOWER', 1);
  const lineOf = ({ statements }: Entry): number => statements[0].line.number;
  let passed = 0;
  let tower: string | undefined;
  return storeys.map((row) => {
    while (passed < headings.length && lineOf(headings[passed]) < lineOf(row)) tower = headings[passed++].name;
    tower = row.text('TOWER') ?? tower;
    return tower;
  });
}

function readLevels(file: EtabsFile): Named<Level> {
  const levels = new Named<Level>('storey');
  const rows = file.audit(file.rows('STORY', 1));
  if (rows.length === 0) throw new InputError({ code: 'etabs.lacks', keyword: 'STORY' });
  const towers = towersOf(file, rows);
  const hasTowers = new Set(towers).size > 1;
  const uses = new Map<string, number>();
  for (const { name } of rows) uses.set(name, (uses.get(name) ?? 0) + 1);
  const tops = new Map<string | undefined, Level>();
  for (const [at, row] of [...rows.entries()].reverse()) {
    const tower = towers[at];
    const below = tops.get(tower);
    const z = below && row.text('HEIGHT') !== undefined ? below.z + row.amount('HEIGHT')! : row.needed('ELEV');
    row.number('ELEV');
    row.number('HEIGHT');
    const isShared = uses.get(row.name)! > 1;
    const fullName = tower && !row.name.startsWith(`${tower}-`) ? `${tower}-${row.name}` : row.name;
    if (isShared && levels.find(fullName)) throw row.refusal({ code: 'etabs.storeyTwice', name: row.name });
    const level = { name: hasTowers ? fullName : row.name, z: rounded(z), below, height: below ? below.height + 1 : 0 };
    levels.set(fullName, level);
    if (!isShared) levels.set(row.name, level);
    tops.set(tower, level);
  }
  return levels;
}

export class Joints {
  readonly all = new Map<string, Joint>();
  readonly levels: Named<Level>;
  /** Points this near are one joint. */
  readonly tolerance: number;
  private readonly points = new Named<{ label: string; place: Vector3; joints: Map<Level, Joint> }>('point');
  private readonly index: PointIndex;
  private readonly claim = idClaimer([]);

  constructor(file: EtabsFile) {
    this.levels = readLevels(file);
    const stated = file.entries('PREFERENCE', 0)[0]?.amount('MERGETOL') ?? 0;
    this.tolerance = Math.min(Math.max(stated, file.metres(0.001)), file.metres(0.026));
    this.index = new PointIndex(this.tolerance);
    for (const statement of file.drawings('POINT')) {
      const [label, x, y, drop] = statement.words;
      const place: Vector3 = [
        numberIn(statement, x, 'X'),
        numberIn(statement, y, 'Y'),
        drop ? numberIn(statement, drop, 'DZ') : 0,
      ];
      this.points.set(label.text, { label: label.text, place, joints: new Map() });
    }
  }

  hasPoint(label: string): boolean {
    return this.points.find(label) !== undefined;
  }

  /** Of an entry that is named by a label and a storey. */
  levelOf(user: Entry): Level {
    return this.levels.get(user.names[1], user);
  }

  /** A point's third coordinate is its distance below the storey. */
  at(label: string | undefined, top: Level, storeysDown: number, user: Entry): Joint {
    if (storeysDown < 0) throw user.refusal({ code: 'etabs.negative', field: 'The count of storeys' });
    let level: Level | undefined = top;
    for (let k = 0; k < storeysDown && level; k++) level = level.below;
    if (!level) throw user.refusal({ code: 'etabs.belowBase', name: user.name, storey: top.name });
    const point = this.points.get(label, user);
    let joint = point.joints.get(level);
    if (!joint) {
      const [x, y, drop] = point.place;
      joint = this.add(`${point.label}@${level.name}`, [x, y, rounded(level.z - drop)], point.label, level);
      point.joints.set(level, joint);
    }
    return joint;
  }

  /** Or gives the joint that is there already. */
  add(id: string, place: Vector3, label?: string, level?: Level): Joint {
    const [near] = this.index.near(place);
    if (near !== undefined) return this.all.get(near)!;
    const joint = { id: this.claim(id), place, label, level };
    this.all.set(joint.id, joint);
    this.index.add(joint.id, place);
    return joint;
  }

  /** Rising. Towers share those at one height. */
  storeys(): Storey[] {
    const claim = idClaimer([]);
    const rising = this.levels.values().sort((a, b) => a.z - b.z);
    return rising
      .filter(({ z }, at) => at === 0 || z - rising[at - 1].z > this.tolerance)
      .map(({ name, z }) => ({ id: claim(name), z }));
  }
}

export function readGridLines(file: EtabsFile): GridLine[] {
  const systems = byName('grid system', [...file.entries('GRIDSYSTEM', 1), ...file.entries('COORDSYSTEM', 1)]);
  const claim = idClaimer([]);
  return [...file.rows('GRID', 1), ...file.rows('GENGRID', 1)].flatMap((row): GridLine[] => {
    const system = systems.find(row.name);
    const label = row.text('LABEL') || row.name;
    const direction = row.choice('DIR');
    const isSquare = !system?.number('RZ') && system?.choice('TYPE') !== 'CYLINDRICAL';
    if (isSquare && (direction === 'X' || direction === 'Y')) {
      const at = row.needed('COORD') + (system?.number(`U${direction}`) ?? 0);
      return [direction === 'X' ? { id: claim(label), x: at } : { id: claim(label), y: at }];
    }
    file.ledger.leftOut({ code: 'etabs.skewGrid' }, label);
    return [];
  });
}

/** For a BoxIndex, which tells its first coordinate apart best: in a tall building, that should be the height. */
export const heightFirst = ([x, y, z]: Vector3): Vector3 => [z, x, y];
