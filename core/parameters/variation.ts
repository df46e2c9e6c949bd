// Parameters bound to a model: what each one touches, the α it allows, and what a setting makes of each part.
import { DOFS, DOFS_OF_KIND, type Dof } from '../model/dofs';
import { findEntries } from '../model/find-entries';
import { idClaimer } from '../model/ids';
import { LIMITS } from '../model/limits';
import { InputError } from '../model/problems';
import type { Area, AreaSection, Link, Material, Member, Model, PrismaticSection, Section } from '../model/schema';
import { identityOf, sectionProperties, withDepthChange, withWidthChange } from '../model/sections';
import { standingIndices, withBracesAlone, withWalls } from './additions';
import { parameterName, PROPERTY_NOUNS, type Parameter, type Setting } from './parameters';
import { areaCandidates, modifiedParts, modifiersOn, variedParts, withScaledModifiers } from './varied-parts';

export interface MemberState {
  readonly member: Member;
  readonly section: Section;
  readonly material: Material;
  /** The sections that a tapered one names, where they are not the model's. */
  readonly ends?: readonly PrismaticSection[];
}

export interface AreaState {
  readonly area: Area;
  readonly section: AreaSection;
  readonly material: Material;
}

/** Of every part that a parameter touches, by its index in the model. */
export interface Changes {
  /** Null for one that is gone. */
  readonly members: Map<number, MemberState | null>;
  readonly areas: Map<number, AreaState | null>;
  readonly links: Map<number, Link>;
  /** By 6·node + DOF: the sum of the model's `masses` there. */
  readonly masses: Map<number, number>;
}

export interface AlphaRange {
  readonly least: number;
  readonly most: number;
  /** α picks from a list. */
  readonly isWhole: boolean;
}

interface Bound {
  /** Indices of members or links, or 6·node + DOF. */
  readonly parts: number[];
  readonly areas?: number[];
  readonly range: AlphaRange;
  apply(changes: Changes, alpha: number): void;
}

/** "column" times 1.25 is "column×1.25", and that times 1.2 is "column×1.5". `mark` tells a width from a depth. */
function scaledName(id: string, scale: number, mark = ''): string {
  const at = id.lastIndexOf(`${mark}×`);
  const earlier = at > 0 && !/ [bA]$/.test(id.slice(0, at)) ? Number(id.slice(at + mark.length + 1)) : NaN;
  return `${earlier > 0 ? id.slice(0, at) : id}${mark}×${Number(((earlier > 0 ? earlier : 1) * scale).toPrecision(4))}`;
}

function scaled(model: Model, state: MemberState, property: 'depth' | 'width' | 'E', alpha: number): MemberState {
  const { section, material } = state;
  const scale = 1 + alpha;
  if (property === 'E') return { ...state, material: stiffened(material, scale) };
  const renamed = (id: string): string => scaledName(id, scale, property === 'depth' ? '' : ' b');
  const resized = (own: PrismaticSection): PrismaticSection => ({
    ...(property === 'depth' ? withDepthChange : withWidthChange)(own, alpha),
    id: renamed(own.id),
  });
  if (section.shape !== 'tapered') return { ...state, section: resized(section) };
  const named = new Set(section.segments.flatMap(({ from, to }) => [from, to]));
  const ends = (state.ends ?? model.sections).filter(({ id }) => named.has(id)) as PrismaticSection[];
  // Two ends whose names would round to one must stay apart.
  const claim = idClaimer([]);
  const ids = new Map(ends.map(({ id }) => [id, claim(renamed(id))]));
  const idOf = (id: string): string => ids.get(id) as string;
  const segments = section.segments.map((segment) => ({ ...segment, from: idOf(segment.from), to: idOf(segment.to) }));
  return {
    ...state,
    section: { ...section, id: renamed(section.id), segments },
    ends: ends.map((end) => ({ ...resized(end), id: idOf(end.id) })),
  };
}

function stiffened(material: Material, scale: number): Material {
  const shear = material.G === undefined ? {} : { G: material.G * scale };
  return { ...material, id: scaledName(material.id, scale), E: material.E * scale, ...shear };
}

function scaledArea(state: AreaState, property: 'thickness' | 'E', alpha: number): AreaState {
  const { section, material } = state;
  const scale = 1 + alpha;
  if (property === 'E') return { ...state, material: stiffened(material, scale) };
  const bending = section.bendingThickness === undefined ? {} : { bendingThickness: section.bendingThickness * scale };
  return {
    ...state,
    section: { ...section, id: scaledName(section.id, scale), thickness: section.thickness * scale, ...bending },
  };
}

/** The model with each brace and wall to come, as members of no area and areas of no thickness. */
export function withBraces(model: Model, parameters: readonly Parameter[]): Model {
  const braces = parameters.filter((parameter) => parameter.property === 'brace');
  const walls = parameters.filter((parameter) => parameter.property === 'wall');
  return withWalls(withBracesAlone(model, braces), walls);
}

export class Variation {
  /** The parts that the parameters touch, as they are at α = 0. */
  readonly unchanged: Changes = { members: new Map(), areas: new Map(), links: new Map(), masses: new Map() };
  private readonly bound: Bound[];

  /** `model` is as `withBraces` gives it. */
  constructor(
    readonly model: Model,
    readonly parameters: readonly Parameter[],
  ) {
    const added = standingIndices(model, parameters);
    this.bound = parameters.map((parameter, at) => this.bind(parameter, added[at]));
  }

  rangeOf(parameter: number): AlphaRange {
    return this.bound[parameter].range;
  }

  /** Indices of members or of links, or for a nodal mass 6·node + DOF. */
  partsOf(parameter: number): readonly number[] {
    return this.bound[parameter].parts;
  }

  /** Indices of areas. */
  areasOf(parameter: number): readonly number[] {
    return this.bound[parameter].areas ?? [];
  }

  check(setting: Setting): void {
    if (setting.length !== this.bound.length)
      throw new InputError({ code: 'parameters.settingLength', wanted: this.bound.length, given: setting.length });
    setting.forEach((alpha, index) => {
      const { least, most, isWhole } = this.rangeOf(index);
      if (alpha >= least && alpha <= most && (!isWhole || Number.isInteger(alpha))) return;
      throw new InputError({
        code: 'parameters.outOfRange',
        parameter: parameterName(this.parameters[index]),
        alpha,
        least,
        most,
        isWhole,
      });
    });
  }

  /** `unchanged`, with no members or areas but these. */
  among(members: readonly number[], areas: readonly number[]): Changes {
    const { unchanged } = this;
    return {
      ...unchanged,
      members: new Map(members.map((part) => [part, unchanged.members.get(part) as MemberState])),
      areas: new Map(areas.map((part) => [part, unchanged.areas.get(part) as AreaState])),
    };
  }

  /** Of all the parts, or of those that `among` has picked. */
  changesAt(setting: Setting, { members, areas, links, masses }: Changes = this.unchanged): Changes {
    this.check(setting);
    const changes = {
      members: new Map(members),
      areas: new Map(areas),
      links: new Map(links),
      masses: new Map(masses),
    };
    // A section is picked first, and scaled after.
    for (const isPick of [true, false]) {
      this.bound.forEach((bound, index) => {
        if (bound.range.isWhole === isPick && setting[index] !== 0) bound.apply(changes, setting[index]);
      });
    }
    return changes;
  }

  private bind(parameter: Parameter, added: number[]): Bound {
    const { model, unchanged } = this;
    const sectionNamed = (id: string): Section => model.sections[findEntries(model, 'sections', [id])[0]];
    const upTo = (least: number): AlphaRange => ({ least, most: LIMITS.alpha, isWhole: false });
    if (parameter.property === 'brace') {
      const section = sectionNamed(parameter.section);
      const { A } = sectionProperties(section, model.sections);
      if (!(A > 0)) throw new InputError({ code: 'parameters.braceWithoutArea', section: section.id });
      return this.bindMembers(added, upTo(0), (state, alpha) => ({
        ...state,
        section:
          alpha === 1
            ? section
            : { ...identityOf(section), id: scaledName(section.id, alpha, ' A'), shape: 'general', A: alpha * A },
      }));
    }

    if (parameter.property === 'wall') {
      return this.withAreas(
        this.bindMembers([], upTo(0), (state) => state),
        added,
        (state, alpha) => ({
          ...state,
          section: { id: alpha === 1 ? 'wall' : scaledName('wall', alpha), thickness: alpha * parameter.thickness },
        }),
      );
    }
    if (parameter.property === 'modifier') {
      const { members, areas } = modifiedParts(model, parameter.vary, parameter.modifiers);
      const ofMembers = modifiersOn('members', parameter.modifiers);
      const ofAreas = modifiersOn('areas', parameter.modifiers);
      const bound = this.bindMembers(members, upTo(-1), (state, alpha) => ({
        ...state,
        member: withScaledModifiers(state.member, ofMembers, 1 + alpha),
      }));
      return this.withAreas(bound, areas, (state, alpha) => ({
        ...state,
        area: withScaledModifiers(state.area, ofAreas, 1 + alpha),
      }));
    }

    const { property, vary } = parameter;
    if (property === 'depth' || property === 'width' || property === 'thickness' || property === 'E') {
      const { members, areas } = variedParts(model, property, vary);
      const bound = this.bindMembers(members, upTo(-1), (state, alpha) =>
        alpha <= -1 ? null : scaled(model, state, property as 'depth' | 'width' | 'E', alpha),
      );
      return this.withAreas(bound, areas, (state, alpha) =>
        alpha <= -1 ? null : scaledArea(state, property as 'thickness' | 'E', alpha),
      );
    }
    if (property === 'section') {
      const { members, areas } = variedParts(model, property, vary);
      const candidates = members.length ? parameter.candidates.map(sectionNamed) : [];
      const forAreas = areas.length ? areaCandidates(model, areas, parameter.candidates) : [];
      const range = { least: 0, most: parameter.candidates.length, isWhole: true };
      const bound = this.bindMembers(members, range, (state, alpha) => ({ ...state, section: candidates[alpha - 1] }));
      return this.withAreas(bound, areas, (state, alpha) => ({ ...state, section: forAreas[alpha - 1] }));
    }

    const per = 'per' in parameter ? parameter.per : undefined;
    const moved = (value: number | undefined, alpha: number): number =>
      Math.max(per === undefined ? (value ?? 0) * (1 + alpha) : (value ?? 0) + alpha * per, 0);
    const rangeFor = (values: readonly (number | undefined)[]): AlphaRange => {
      if (per !== undefined) return upTo(values.reduce<number>((a, b) => Math.max(a, -(b ?? 0) / per), -1) + 0);
      if (values.some(Boolean)) return upTo(-1);
      throw new InputError({
        code: 'parameters.nothingToScale',
        parameter: parameterName(parameter),
        amount: PROPERTY_NOUNS[property],
      });
    };
    if (property === 'addedMass') {
      const { members, areas } = variedParts(model, property, vary);
      if (per !== undefined && members.length > 0 && areas.length > 0)
        throw new InputError({ code: 'parameters.mixedAmounts' });
      const range = rangeFor([
        ...members.map((part) => model.members[part].addedMass),
        ...areas.map((part) => model.areas[part].addedMass),
      ]);
      const bound = this.bindMembers(members, range, (state, alpha) => ({
        ...state,
        member: { ...state.member, addedMass: moved(state.member.addedMass, alpha) },
      }));
      return this.withAreas(bound, areas, (state, alpha) => ({
        ...state,
        area: { ...state.area, addedMass: moved(state.area.addedMass, alpha) },
      }));
    }
    if (property === 'mass') {
      const parts = this.bindMasses(findEntries(model, 'nodes', vary), per === undefined);
      return {
        parts,
        range: rangeFor(parts.map((part) => unchanged.masses.get(part))),
        apply: ({ masses }, alpha) => parts.forEach((part) => masses.set(part, moved(masses.get(part), alpha))),
      };
    }
    const field = property === 'spring' ? 'k' : 'c';
    const parts = findEntries(model, 'links', vary);
    for (const part of parts) unchanged.links.set(part, model.links[part]);
    return {
      parts,
      range: rangeFor(parts.map((part) => model.links[part][field])),
      apply: ({ links }, alpha) =>
        parts.forEach((part) => {
          const link = links.get(part) as Link;
          links.set(part, { ...link, [field]: moved(link[field], alpha) });
        }),
    };
  }

  private bindMembers(
    parts: number[],
    range: AlphaRange,
    change: (state: MemberState, alpha: number) => MemberState | null,
  ): Bound {
    const { sections, materials, members } = this.model;
    const sectionOf = new Map(sections.map((s) => [s.id, s]));
    const materialOf = new Map(materials.map((m) => [m.id, m]));
    for (const part of parts) {
      const member = members[part];
      const section = sectionOf.get(member.section);
      const material = materialOf.get(member.material);
      this.unchanged.members.set(part, { member, section, material } as MemberState);
    }
    const apply: Bound['apply'] = (changes, alpha) => {
      for (const part of parts) {
        const state = changes.members.get(part);
        if (state) changes.members.set(part, change(state, alpha));
      }
    };
    return { parts, range, apply };
  }

  private withAreas(
    bound: Bound,
    areas: number[],
    change: (state: AreaState, alpha: number) => AreaState | null,
  ): Bound {
    const { model } = this;
    for (const part of areas) {
      const area = model.areas[part];
      const section = model.areaSections.find(({ id }) => id === area.section);
      const material = model.materials.find(({ id }) => id === area.material);
      this.unchanged.areas.set(part, { area, section, material } as AreaState);
    }
    const apply: Bound['apply'] = (changes, alpha) => {
      bound.apply(changes, alpha);
      for (const part of areas) {
        const state = changes.areas.get(part);
        if (state) changes.areas.set(part, change(state, alpha));
      }
    };
    return { ...bound, areas, apply };
  }

  /** A multiple scales every mass at a node. An amount goes on its translations that have mass, or else that can move. */
  private bindMasses(nodes: readonly number[], isMultiple: boolean): number[] {
    const { model, unchanged } = this;
    const translations = DOFS_OF_KIND[model.kind].filter((dof) => dof.startsWith('u'));
    const framed = new Set([
      ...model.members.flatMap(({ from, to }) => [from, to]),
      ...model.areas.flatMap((area) => area.nodes),
      ...model.constraints.flatMap((constraint) => constraint.nodes),
    ]);
    const floored = new Set(model.diaphragms.flatMap((floor) => floor.nodes));
    const entries = new Map(nodes.map((node): [string, Model['masses']] => [model.nodes[node].id, []]));
    for (const entry of model.masses) entries.get(entry.node)?.push(entry);
    return nodes.flatMap((node) => {
      const { id } = model.nodes[node];
      const massOn = (dof: Dof): number => entries.get(id)?.reduce((sum, entry) => sum + (entry[dof] ?? 0), 0) ?? 0;
      const isLinked = (dof: Dof): boolean =>
        model.links.some(
          (link) =>
            link.k && [link.from, link.to].includes(id) && ([dof, 'axial'].includes(link.dof) || link.axes === 'local'),
        );
      const laden = (isMultiple ? DOFS_OF_KIND[model.kind] : translations).filter(massOn);
      const dofs = laden.length
        ? laden
        : translations.filter((dof) => framed.has(id) || (floored.has(id) && dof !== 'uz') || isLinked(dof));
      return dofs.map((dof) => {
        const part = 6 * node + DOFS.indexOf(dof);
        unchanged.masses.set(part, massOn(dof));
        return part;
      });
    });
  }
}
