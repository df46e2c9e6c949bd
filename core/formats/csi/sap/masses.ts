// The masses that are added to joints.
import { DOFS } from '../../../model/dofs';
import type { Axes } from '../../../model/geometry';
import { tidy } from '../../../model/lists';
import type { NodalMass } from '../../../model/schema';
import { gravity } from '../../../model/units';
import type { Definitions } from './definitions';
import { JOINT_DOFS, type Joint } from './joints';
import { countedMass } from './mass-source';
import type { Row } from './row';

export const JOINT_MASS_TABLE = 'JOINT ADDED MASS ASSIGNMENTS';
export const JOINT_MASS_FIELDS = ['Mass1', 'Mass2', 'Mass3', 'MMI1', 'MMI2', 'MMI3'];

export class JointMasses {
  private readonly sums = new Map<string, NodalMass>();

  constructor(private readonly parts: Definitions) {
    const { file, joints, materials, massSource } = parts;
    const read = (title: string, moves: string, turns: string, scaleOf: (row: Row) => number): void => {
      for (const [joint, row] of joints.along(file.rows(title), 'Joint')) {
        const masses = JOINT_DOFS.map((old, at) => {
          const value = row.number(`${at < 3 ? moves : turns}${(at % 3) + 1}`, old) ?? 0;
          return countedMass(file, massSource, value * scaleOf(row), joint.id);
        });
        this.add(joint, row.text('CoordSys') ? joints.systems.axesOf(row, joint.axes) : joint.axes, masses);
      }
    };
    read(JOINT_MASS_TABLE, 'Mass', 'MMI', () => 1);
    read('JOINT ADDED MASS BY WEIGHT ASSIGNMENTS', 'Weight', 'WMI', () => 1 / gravity(file.units));
    read('JOINT ADDED MASS BY VOLUME ASSIGNMENTS', 'Vol', 'VMI', (row) => materials.of(row, 'Material').unitMass);
  }

  /** Six values, along and about these axes. What would couple two global directions is lost. */
  add({ id: node }: Joint, axes: Axes, masses: readonly number[]): void {
    if (!masses.some(Boolean)) return;
    const sum = this.sums.get(node) ?? { node };
    this.sums.set(node, sum);
    DOFS.forEach((dof, at) => {
      const i = at % 3;
      const term = (j: number): number =>
        axes.reduce((total, axis, k) => total + masses[at - i + k] * axis[i] * axis[j], 0);
      if (term(i)) sum[dof] = tidy((sum[dof] ?? 0) + term(i));
      if (Math.abs(term((i + 1) % 3)) > 1e-6 * Math.max(...masses.slice(at - i, at - i + 3)))
        this.parts.file.ledger.approximated({ code: 'sap2000.coupledTerms' }, node);
    });
  }

  list(): NodalMass[] {
    return [...this.sums.values()];
  }
}
