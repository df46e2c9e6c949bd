import { parseModel } from '../../core/model/parse';
import type { Model } from '../../core/model/schema';
import { building } from './buildings';

const STOREYS = 30;
const BAYS = 5;
const SPAN = 7;
const HEIGHT = 3.5;

/** The frame of `building`, with a slab on each floor and a core with doors round the middle bay. */
export function coreBuilding(meshSize = 1.75): Model {
  const frame = building(STOREYS, BAYS, BAYS);
  const nodes = frame.nodes.map(({ id, x = 0, y = 0, z = 0 }) => ({
    id,
    x: (x * SPAN) / 8,
    y: (y * SPAN) / 8,
    z: (z * HEIGHT) / 4,
  }));
  const at = (level: number, [i, j]: number[]): string => `n${level}-${i}-${j}`;
  const ring = (low: number, high: number): number[][] => [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
  ];
  const core = ring(2, 3);
  const levels = Array.from({ length: STOREYS }, (_, k) => k + 1);
  const door = (level: number) =>
    [
      [16.5, 0],
      [18.5, 0],
      [18.5, 2.3],
      [16.5, 2.3],
    ].map(([x, up]) => ({ x, y: 2 * SPAN, z: (level - 1) * HEIGHT + up }));
  const material = frame.materials[0].id;
  const areas = levels.flatMap((level) => [
    {
      id: `slab${level}`,
      nodes: ring(0, BAYS).map((corner) => at(level, corner)),
      section: 'slab',
      material,
      addedMass: 200,
      openings: [core.map(([i, j]) => ({ x: i * SPAN, y: j * SPAN, z: level * HEIGHT }))],
    },
    ...core.map((from, side) => {
      const to = core[(side + 1) % 4];
      return {
        id: `wall${level}-${side}`,
        nodes: [at(level - 1, from), at(level - 1, to), at(level, to), at(level, from)],
        section: 'wall', meshSize: 1.2,
        material,
        openings: side === 0 ? [door(level)] : [],
      };
    }),
  ]);
  return parseModel({
    ...frame,
    meshSize,
    nodes,
    areaSections: [
      { id: 'slab', thickness: 0.2 },
      { id: 'wall', thickness: 0.4 },
    ],
    areas,
    edgeSupports: core.map((from, side) => ({
      from: at(0, from),
      to: at(0, core[(side + 1) % 4]),
      fix: frame.supports[0].fix,
    })),
  });
}
