// The motion of each floor, and the drift, shear and overturning moment of the storey under it.
import { extent } from '../../model/geometry';
import { DIRECTIONS, type LevelPlace } from '../../results/response';
import { levelsOf } from '../../structure/levels';
import { drivenMass, type System } from '../system';
import { ColumnLines, meanMotion } from './column-lines';
import { motionProbes, motionRow, type Probe } from './probe';
import { StoreyCuts } from './storey-cuts';

/** With `isWanted`, only some of them are made. */
export function storeyProbes(
  system: System,
  axes: readonly number[],
  isWanted: (quantity: Probe['quantity'], storey: number, storeys: number) => boolean = () => true,
): Probe[] {
  const { structure } = system;
  const levels = levelsOf(structure);
  const lines = new ColumnLines(structure, levels);
  const cuts = new StoreyCuts(system, levels);
  const reach = Math.max(extent(structure.model.nodes), levels[levels.length - 1].z - levels[0].z) || 1;
  const mass = Math.max(...drivenMass(system)) || 1;

  const forceProbes = (place: LevelPlace, axis: number): Probe[] =>
    (['shear', 'overturning'] as const).slice(0, axis === 2 ? 1 : 2).map((quantity) => ({
      place,
      quantity,
      rows: cuts.rows(place.storey, quantity, axis),
      lever: 1 / (quantity === 'shear' ? mass : mass * reach),
    }));

  return axes.flatMap((axis) =>
    levels.flatMap((level, storey) => {
      const place: LevelPlace = { storey, z: level.z, direction: DIRECTIONS[axis] };
      const wants = (quantity: Probe['quantity']): boolean => isWanted(quantity, storey, levels.length - 1);
      return [
        ...motionProbes(place, motionRow(structure, meanMotion(structure, level.nodes, axis, 1)), 1, axis),
        ...(storey > 0 && axis < 2 ? lines.driftProbes(place, axis, reach) : []),
        ...(wants('shear') || wants('overturning') ? forceProbes(place, axis) : []),
      ].filter(({ quantity }) => wants(quantity));
    }),
  );
}
