// The floors of a model, found from its geometry.
import { isFraming, type Part } from '../../elements/element';
import { drawingTolerance } from '../../model/tolerance';
import type { Message } from '../../presentation/message';
import type { Structure } from '../../structure/structure';

export interface Level {
  readonly z: number;
  /** None for the ground under a shear building. */
  readonly nodes: readonly number[];
}

/** With more levels than this the model is no building, and an even choice of them is kept. */
const MOST_LEVELS = 300;

/** Heights closer than this are one level. */
export const levelTolerance = ({ model }: Structure): number => drawingTolerance(model);

/**
 * The base, then each height with a rigid floor, a horizontal member or a nodal mass, and the top. Where nothing
 * marks a floor, as in a mast, every height with a node counts.
 */
export function levelsOf(structure: Structure): Level[] {
  const { joints } = structure;
  const parts = structure.parts.filter((part) => part.kind !== 'mass' || structure.current(part).mass > 0);
  const tolerance = levelTolerance(structure);
  const zOf = (node: number): number => joints.positions[node][2];
  const floorNodes = joints.floors.flatMap(({ nodes }) => nodes);
  const nodesOf = (isWanted: (part: Part) => boolean): number[] => parts.filter(isWanted).flatMap(({ nodes }) => nodes);
  const isLevel = ({ nodes }: Part): boolean => nodes.every((node) => Math.abs(zOf(node) - zOf(nodes[0])) <= tolerance);
  const framed = new Set([...floorNodes, ...nodesOf(isFraming)]);
  const used = new Set([...framed, ...nodesOf((part) => !isFraming(part))]);
  const marked = new Set([...floorNodes, ...nodesOf((part) => part.kind !== 'link' && isLevel(part))]);

  const heights: { z: number; nodes: number[] }[] = [];
  for (const node of [...used].sort((a, b) => zOf(a) - zOf(b))) {
    const last = heights.at(-1);
    if (last && zOf(node) - last.z <= tolerance) last.nodes.push(node);
    else heights.push({ z: zOf(node), nodes: [node] });
  }
  // A mass on a spring above the frame, such as a tuned damper, is no roof.
  while (framed.size > 0 && !heights[heights.length - 1].nodes.some((node) => framed.has(node))) heights.pop();
  // The lowest mass of a shear building stands on its spring, and the ground is at z = 0.
  const isFooting = (node: number): boolean => framed.has(node) || joints.fixed[6 * node] === 1;
  if (heights[0].z > tolerance && !heights[0].nodes.some(isFooting)) heights.unshift({ z: 0, nodes: [] });

  const isFloor = ({ nodes }: Level): boolean => nodes.some((node) => marked.has(node));
  const isMast = !heights.slice(1).some(isFloor);
  const floors = heights.filter((level, at) => isMast || at === 0 || at === heights.length - 1 || isFloor(level));
  const stride = Math.ceil(floors.length / MOST_LEVELS);
  return (
    floors
      .filter((_, at) => at % stride === 0 || at === floors.length - 1)
      // A mass on a spring, such as a tuned damper, is no part of the floor that it stands on.
      .map(({ z, nodes }) => ({
        z,
        nodes: nodes.some((n) => framed.has(n)) ? nodes.filter((n) => framed.has(n)) : nodes,
      }))
  );
}

/** A node and its support, as in an oscillator, need no floors. */
export function levelWarnings(structure: Structure): Message[] {
  const { positions } = structure.joints;
  const tolerance = levelTolerance(structure);
  if (positions.length <= 2 || positions.some(([, , z]) => Math.abs(z - positions[0][2]) > tolerance)) return [];
  return [{ code: 'response.oneLevel' }];
}
