// A member that ends against a wall's edge, in its plane, is fixed into it over its depth. Were it fixed by the drilling
// rotation of one point, it would grow ever softer as the mesh is refined.
import { BoxIndex } from '../model/box-index';
import {
  combine,
  cross,
  difference,
  dot,
  isVertical,
  memberAxes,
  norm,
  position,
  unit,
  type Axes,
  type Vector3,
} from '../model/geometry';
import { gapToSegment } from '../model/polygon';
import type { Member, Model, PrismaticSection, Section } from '../model/schema';
import { endSection, overallSize } from '../model/sections';
import type { Panel } from './panels';

export interface Embedment {
  readonly node: number;
  readonly members: number[];
  /** The wall's. */
  readonly normal: Vector3;
  /** The direction of the edge, and how far along it the member reaches to either side of the node. */
  readonly along: Vector3;
  reach: number;
}

/** The sine of the angle by which a member may leave the wall's plane, and the least that it must make with the edge. */
const IN_PLANE = 0.02;
const AGAINST = 0.5;
/** In tolerances. A member with less depth than this is a point, and one must stand this clear of the wall. */
const CLEAR = 8;

/** Across the member, in this direction. */
function depthOf(section: PrismaticSection, [, y, z]: Axes, across: Vector3): number {
  if ('d' in section) return section.d;
  const { width, depth } = overallSize(section);
  const total = depth * Math.abs(dot(z, across)) + width * Math.abs(dot(y, across));
  return Number.isFinite(total) ? total : 0;
}

/** `jointOf` gives the joint of a node's id. */
export function embedmentsOf(model: Model, panels: readonly Panel[], jointOf: (id: string) => number): Embedment[] {
  const walls = panels
    .filter(({ isMeshed, shape, area }) => isMeshed && shape.isUpright && !area.divisions)
    .map(({ shape }) => shape);
  if (walls.length === 0) return [];
  const { tolerance } = walls[0];
  const index = new BoxIndex(walls.map(({ corners }) => corners));
  const sections = new Map(model.sections.map((section) => [section.id, section]));
  const byNode = new Map<number, Embedment[]>();

  const embed = (member: Member, at: number, node: number, other: number): void => {
    const point = position(model.nodes[node]);
    const touching = index.near([point], 2 * CLEAR * tolerance).map((wall) => walls[wall]);
    const away = touching.length ? unit(difference(position(model.nodes[other]), point)) : point;
    for (const wall of touching) {
      const normal = wall.axes[2];
      if (Math.abs(dot(away, normal)) > IN_PLANE || !wall.isInPlane(point)) continue;
      if (
        touching.some((each) => each.touches(combine(1, point, CLEAR * tolerance, away)) && each.isCoplanarWith(wall))
      )
        continue;
      const sine = (direction: Vector3): number => norm(cross(direction, away));
      const [along] = wall.boundary
        .filter((_, side) => gapToSegment(wall.flat(point), ...wall.flatBoundary[side]) <= tolerance)
        .map(([a, b]) => unit(difference(b, a)))
        .sort((a, b) => sine(b) - sine(a));
      if (!along || sine(along) < AGAINST) continue;
      const [from, to] = [member.from, member.to].map((id) => position(model.nodes[jointOf(id)]));
      const depth = depthOf(
        endSection(
          sections.get(member.section) as Section,
          model.sections,
          node === jointOf(member.from) ? 'from' : 'to',
        ),
        memberAxes(from, to, member.roll),
        cross(normal, away),
      );
      const reach = depth / 2 / sine(along);
      if (depth < CLEAR * tolerance) continue;
      const known = byNode.get(node) ?? [];
      const same = known.find((each) => Math.abs(dot(each.normal, normal)) > 0.9);
      if (!same)
        byNode.set(node, [
          ...known,
          { node, members: [at], normal, along: isVertical(along) ? [0, 0, 1] : along, reach },
        ]);
      else if (!same.members.includes(at)) {
        same.members.push(at);
        if (Math.abs(dot(same.along, along)) > 0.9) same.reach = Math.max(same.reach, reach);
      }
    }
  };
  model.members.forEach((member, at) => {
    if (member.type === 'truss') return;
    embed(member, at, jointOf(member.from), jointOf(member.to));
    embed(member, at, jointOf(member.to), jointOf(member.from));
  });
  return [...byNode.values()].flat();
}
