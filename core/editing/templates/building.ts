// A building with slabs and a core. Node n3-B2 is on level 3 at grid point B2; column c3-B2 stands under it, and beams
// bx3-B2 and by3-B2 start from it. Slab s3 is that level's, and wall w3-B stands under it on grid line B.
import { DOFS } from '../../model/dofs';
import { LIMITS } from '../../model/limits';
import { tidy } from '../../model/lists';
import { InputError } from '../../model/problems';
import type { Area, AreaSection, Behaviour, Group, Material, Model, Pressure, Section } from '../../model/schema';
import { METRES, type Units } from '../../model/units';
import { blankModel } from '../blank';
import { gridLines } from './grid-lines';
import { gridLetter, gridPoint, holds, type GridRange } from './grid-range';

export interface BuildingOptions {
  readonly units: Units;
  readonly storeys: readonly number[];
  readonly baysX: readonly number[];
  readonly baysY: readonly number[];
  /** The storeys above so many cover only this part of the grid. */
  readonly setback?: { readonly above: number; readonly plan: GridRange };
  /** Four walls, in place of the columns and beams on and within them. The floors are open inside, and the roof is not. */
  readonly core?: { readonly plan: GridRange; readonly thickness: number };
  readonly material: Material;
  /** Of the slabs and walls. By default, that of the frame. */
  readonly concrete?: Material;
  readonly column: Section;
  readonly beam: Section;
  readonly slab: { readonly thickness: number; readonly behaviour: Behaviour };
  readonly base: 'fixed' | 'pinned';
  readonly rigidFloors: boolean;
  /** Downward, as force per area. The dead load is beside the self-weight. */
  readonly deadLoad: number;
  readonly liveLoad: number;
  /** The share of the live load that is mass. */
  readonly liveMass: number;
  /** Factors on the bending stiffness of columns, beams and slabs, and on all the stiffness of walls. */
  readonly cracking?: Readonly<Partial<Record<'columns' | 'beams' | 'slabs' | 'walls', number>>>;
  readonly meshSize?: number;
}

/** In metres. A door takes no more than these shares of its bay and its storey. */
const DOOR = { width: 1.2, height: 2.2, ofBay: 0.5, ofStorey: 0.75 };
const PLATE_FACTORS = ['m11', 'm22', 'm12'];
const WALL_FACTORS = ['f11', 'f22', 'f12', ...PLATE_FACTORS];

type Corner = readonly [i: number, j: number];
type Opening = NonNullable<Area['openings']>[number];

const nodeAt = (level: number, [i, j]: Corner): string => `n${level}-${gridPoint(i, j)}`;
const cornersOf = ({ x, y }: GridRange): Corner[] => [
  [x[0], y[0]],
  [x[1], y[0]],
  [x[1], y[1]],
  [x[0], y[1]],
];
const covers = (outer: GridRange, inner: GridRange): boolean =>
  cornersOf(inner).every((corner) => holds(outer, ...corner));

function cracked<Entry extends { modifiers?: object }>(entry: Entry, names: readonly string[], factor = 1): Entry {
  if (factor === 1) return entry;
  return { ...entry, modifiers: { ...entry.modifiers, ...Object.fromEntries(names.map((name) => [name, factor])) } };
}

class Building {
  readonly model: Model;
  readonly #xs: number[];
  readonly #ys: number[];
  readonly #zs: number[];
  readonly #whole: GridRange;
  readonly #concrete: Material;

  constructor(readonly options: BuildingOptions) {
    const { units, storeys, baysX, baysY, material } = options;
    this.#xs = gridLines(baysX);
    this.#ys = gridLines(baysY);
    this.#zs = gridLines(storeys);
    this.#whole = { x: [0, baysX.length], y: [0, baysY.length] };
    this.#concrete = options.concrete ?? material;
    this.model = blankModel('space', units);
    const { model } = this;
    model.materials.push(material, ...(this.#concrete.id === material.id ? [] : [this.#concrete]));
    model.gridLines.push(...this.#xs.map((x, i) => ({ id: gridLetter(i), x })));
    model.gridLines.push(...this.#ys.map((y, j) => ({ id: String(j + 1), y })));
    this.#zs.forEach((z, level) => {
      this.#addFrame(level);
      if (level === 0) return;
      model.storeys.push({ id: `L${level}`, z });
      this.#addSlab(level);
      if (options.core) this.#addWalls(level, options.core.plan);
    });
  }

  #planAt(level: number): GridRange {
    const { setback } = this.options;
    return setback && level > setback.above ? setback.plan : this.#whole;
  }

  #addFrame(level: number): void {
    const { model } = this;
    const { core, material, rigidFloors } = this.options;
    const plan = this.#planAt(level);
    const inCore = (corner: Corner): boolean => !!core && holds(core.plan, ...corner);
    const join = (prefix: string, at: Corner, from: string, to: string, section: string): void => {
      model.members.push({ id: `${prefix}${level}-${gridPoint(...at)}`, from, to, section, material: material.id });
    };
    const floor: string[] = [];
    for (let j = plan.y[0]; j <= plan.y[1]; j++) {
      for (let i = plan.x[0]; i <= plan.x[1]; i++) {
        const here: Corner = [i, j];
        if (inCore(here) && !this.#isUsedOnCore(level, here)) continue;
        const node = nodeAt(level, here);
        model.nodes.push({ id: node, x: this.#xs[i], y: this.#ys[j], z: this.#zs[level] });
        floor.push(node);
        if (level === 0) {
          if (!inCore(here)) model.supports.push({ node, fix: this.#baseFix() });
          continue;
        }
        if (!inCore(here)) join('c', here, nodeAt(level - 1, here), node, 'column');
        const onward: Record<string, Corner> = { bx: [i + 1, j], by: [i, j + 1] };
        for (const [prefix, next] of Object.entries(onward))
          if (holds(plan, ...next) && !(inCore(here) && inCore(next)))
            join(prefix, here, node, nodeAt(level, next), 'beam');
      }
    }
    if (level > 0 && rigidFloors) model.diaphragms.push({ id: `floor${level}`, nodes: floor });
  }

  /** The core has nodes at its corners, and where beams reach it. */
  #isUsedOnCore(level: number, [i, j]: Corner): boolean {
    const core = this.options.core!.plan;
    const beside: Corner[] = [
      [i - 1, j],
      [i + 1, j],
      [i, j - 1],
      [i, j + 1],
    ];
    const isReached = beside.some((other) => holds(this.#planAt(level), ...other) && !holds(core, ...other));
    return (core.x.includes(i) && core.y.includes(j)) || (level > 0 && isReached);
  }

  #baseFix(): (typeof DOFS)[number][] {
    return DOFS.filter((dof) => this.options.base === 'fixed' || dof.startsWith('u'));
  }

  #addSlab(level: number): void {
    const { core, storeys } = this.options;
    const plan = this.#planAt(level);
    const shaft = level < storeys.length ? core?.plan : undefined;
    if (shaft && covers(shaft, plan)) return;
    const nodes = cornersOf(plan).map((corner) => nodeAt(level, corner));
    const slab: Area = { id: `s${level}`, nodes, section: 'slab', material: this.#concrete.id };
    if (shaft)
      slab.openings = [cornersOf(shaft).map(([i, j]) => ({ x: this.#xs[i], y: this.#ys[j], z: this.#zs[level] }))];
    this.model.areas.push(slab);
  }

  #addWalls(level: number, core: GridRange): void {
    const corners = cornersOf(core);
    // The doors face a floor: the front wall's, unless that is on the building's edge.
    const doorLine = core.y[0] > this.#planAt(level).y[0] ? core.y[0] : core.y[1];
    corners.forEach((start, side) => {
      const end = corners[(side + 1) % corners.length];
      const isAlongX = start[1] === end[1];
      const feet = [start, end].map((corner) => nodeAt(level - 1, corner));
      const wall: Area = {
        id: `w${level}-${isAlongX ? start[1] + 1 : gridLetter(start[0])}`,
        nodes: [...feet, nodeAt(level, end), nodeAt(level, start)],
        section: 'wall',
        material: this.#concrete.id,
      };
      if (isAlongX && start[1] === doorLine) wall.openings = this.#doors(level, core, doorLine);
      this.model.areas.push(wall);
      if (level === 1) this.model.edgeSupports.push({ from: feet[0], to: feet[1], fix: this.#baseFix() });
    });
  }

  /** One in the middle of each bay. */
  #doors(level: number, core: GridRange, line: number): Opening[] {
    const { units, storeys, baysX } = this.options;
    const y = this.#ys[line];
    const sill = this.#zs[level - 1];
    const head = tidy(sill + Math.min(DOOR.height / METRES[units.length], DOOR.ofStorey * storeys[level - 1]));
    return baysX.slice(...core.x).map((bay, at) => {
      const middle = this.#xs[core.x[0] + at] + bay / 2;
      const half = Math.min(DOOR.width / METRES[units.length], DOOR.ofBay * bay) / 2;
      const left = tidy(middle - half);
      const right = tidy(middle + half);
      return [
        { x: left, y, z: sill },
        { x: right, y, z: sill },
        { x: right, y, z: head },
        { x: left, y, z: head },
      ];
    });
  }
}

function checkBuilding({ storeys, baysX, baysY, setback, core }: BuildingOptions): void {
  const dofs = (baysX.length + 1) * (baysY.length + 1) * storeys.length * DOFS.length;
  if (dofs > LIMITS.dofs) throw new InputError({ code: 'editing.frameTooLarge', dofs, limit: LIMITS.dofs });
  if (!setback) return;
  if (!Number.isInteger(setback.above) || setback.above < 1 || setback.above >= storeys.length)
    throw new InputError({ code: 'templates.setbackStorey', storeys: storeys.length });
  if (core && !covers(setback.plan, core.plan)) throw new InputError({ code: 'templates.coreOutside' });
}

export function buildingModel(options: BuildingOptions): Model {
  checkBuilding(options);
  const { storeys, slab, core, cracking = {}, liveMass, meshSize } = options;
  const { model } = new Building(options);
  const idsWith = (section: string): string[] =>
    model.areas.filter((area) => area.section === section).map(({ id }) => id);
  const pressure = (load: number): Pressure[] => (load > 0 ? idsWith('slab').map((area) => ({ area, pz: -load })) : []);
  const groundColumns = model.members.filter(({ id }) => id.startsWith('c1-'));
  const slabSection: AreaSection = { id: 'slab', thickness: slab.thickness, behaviour: slab.behaviour };
  const areaSections = [cracked(slabSection, PLATE_FACTORS, slab.behaviour === 'shell' ? cracking.slabs : 1)];
  const groups: Group[] = [];
  if (groundColumns.length) groups.push({ id: 'study', members: [groundColumns[groundColumns.length >> 1].id] });
  if (core) {
    areaSections.push(cracked<AreaSection>({ id: 'wall', thickness: core.thickness }, WALL_FACTORS, cracking.walls));
    groups.push({ id: 'core', areas: idsWith('wall') });
  }
  const building: Model = {
    ...model,
    title: `${storeys.length}-storey building`,
    sections: [
      cracked<Section>({ ...options.column, id: 'column' }, ['Iy', 'Iz'], cracking.columns),
      cracked<Section>({ ...options.beam, id: 'beam' }, ['Iy', 'Iz'], cracking.beams),
    ],
    areaSections,
    loadCases: [
      { id: 'dead', selfWeight: 1, pressure: pressure(options.deadLoad) },
      { id: 'live', pressure: pressure(options.liveLoad) },
    ],
    // The gravity combinations of ASCE 7, and the unfactored one for deflections.
    combinations: [
      { id: 'ULS1', factors: { dead: 1.4 } },
      { id: 'ULS2', factors: { dead: 1.2, live: 1.6 } },
      { id: 'SLS', factors: { dead: 1, live: 1 } },
    ],
    envelopes: [{ id: 'ULS', of: ['ULS1', 'ULS2'] }],
    massSources: [{ case: 'dead' }, ...(liveMass > 0 ? [{ case: 'live', factor: liveMass }] : [])],
    groups,
    damping: { type: 'modal', ratio: 0.05 },
  };
  return meshSize === undefined ? building : { ...building, meshSize };
}
