// The flat shell element, in local axes, with u1 u2 u3 r1 r2 r3 at each of its three or four corners.
// It is a membrane and a plate, which share no DOF. Mass, pressure and geometric stiffness take the translations as
// linear between the corners.
import { dot, type Vector3 } from '../../model/geometry';
import { MOST_DOFS, type Element } from '../element';
import { turnToGlobal, turnToLocal } from '../local-axes';
import type { Motion } from '../motions';
import type { PartLoad } from '../part-load';
import type { Stress } from '../stress';
import type { Cell, CellShape } from './cell';
import { membraneStiffness } from './membrane';
import { plateStiffness } from './plate';
import { plateForces } from './plate-forces';
import { NO_SHELL_RIGIDITY, type Orthotropic, type ShellRigidity } from './rigidity';

export { CellShapes, type Cell, type CellShape } from './cell';

/** Where the DOFs of each block lie among the element's. */
const MEMBRANE_DOFS = Uint8Array.of(0, 1, 5, 6, 7, 11, 12, 13, 17, 18, 19, 23);
const PLATE_DOFS = Uint8Array.of(2, 3, 4, 8, 9, 10, 14, 15, 16, 20, 21, 22);

const NO_MEMBRANE_RIGIDITY: ShellRigidity = { ...NO_SHELL_RIGIDITY, isMembrane: true };

const DEFORMATION = new Float64Array(MOST_DOFS);
const MEMBRANE_FORCES = new Float64Array(3);

/** A block without stiffness is left out. */
interface Blocks {
  readonly membrane: Float64Array | undefined;
  readonly plate: Float64Array | undefined;
  plateForces: readonly Float64Array[] | undefined;
}

const BLOCKS = new WeakMap<ShellRigidity, WeakMap<CellShape, Blocks>>();

const isStiff = ({ d11, d22, d33 }: Orthotropic): boolean => d11 > 0 || d22 > 0 || d33 > 0;

function blocksOf(shape: CellShape, rigidity: ShellRigidity): Blocks {
  let byShape = BLOCKS.get(rigidity);
  if (!byShape) BLOCKS.set(rigidity, (byShape = new WeakMap()));
  let blocks = byShape.get(shape);
  if (!blocks) {
    blocks = {
      membrane: isStiff(rigidity.membrane) ? membraneStiffness(shape, rigidity) : undefined,
      plate: isStiff(rigidity.bending) ? plateStiffness(shape, rigidity) : undefined,
      plateForces: undefined,
    };
    byShape.set(shape, blocks);
  }
  return blocks;
}

function putBlock(block: Float64Array, dofs: Uint8Array, order: number, k: Float64Array): void {
  const size = order / 2;
  for (let i = 0, at = 0; i < size; i++) {
    const row = dofs[i] * order;
    for (let j = 0; j < size; j++) k[row + dofs[j]] = block[at++];
  }
}

/** Writes the block's forces under DEFORMATION, in which the first corner is at rest, and returns their work. */
function blockForces(block: Float64Array, dofs: Uint8Array, size: number, forces: Float64Array): number {
  let energy = 0;
  for (let i = 0; i < size; i++) {
    let force = 0;
    for (let j = 3; j < size; j++) force += block[i * size + j] * DEFORMATION[dofs[j]];
    forces[dofs[i]] = force;
    energy += force * DEFORMATION[dofs[i]];
  }
  return energy;
}

/** The same value between corners i and j in each of the first `directions` translations. */
function putTranslations(
  matrix: Float64Array,
  count: number,
  i: number,
  j: number,
  directions: number,
  value: number,
): void {
  for (let dof = 0; dof < directions; dof++) matrix[(6 * i + dof) * 6 * count + 6 * j + dof] = value;
}

export class Shell implements Element {
  private formed: Blocks | undefined = undefined;

  /** With a `prestress`, it stands for the geometric stiffness of another element, and takes no load. */
  constructor(
    readonly face: Cell,
    readonly rigidity: ShellRigidity,
    private readonly prestress?: Stress,
  ) {}

  get motions(): readonly Motion[] {
    return this.face.motions;
  }

  get corners(): readonly Vector3[] {
    return this.face.corners;
  }

  get joints(): readonly number[] {
    return this.face.joints;
  }

  get cell(): 'face' {
    return 'face';
  }

  get isStiffThroughout(): boolean {
    const { membrane, bending } = this.rigidity;
    return membrane.d11 > 0 && membrane.d22 > 0 && bending.d11 > 0 && bending.d22 > 0;
  }

  get stretchStiffness(): number {
    const { d11, d22, d33 } = this.rigidity.membrane;
    return Math.max(d11, d22, d33);
  }

  stiffness(k: Float64Array): void {
    const { prestress } = this;
    const count = this.corners.length;
    const order = 6 * count;
    k.fill(0, 0, order * order);
    if (prestress) {
      for (let i = 0; i < count; i++)
        for (let j = 0; j < count; j++)
          putTranslations(k, count, i, j, this.directions, this.tautness(prestress, i, j));
      return;
    }
    const { membrane, plate } = this.blocks;
    if (membrane) putBlock(membrane, MEMBRANE_DOFS, order, k);
    if (plate) putBlock(plate, PLATE_DOFS, order, k);
  }

  mass(m: Float64Array): void {
    const count = this.corners.length;
    m.fill(0, 0, 36 * count * count);
    for (let i = 0; i < count; i++)
      for (let j = 0; j < count; j++) putTranslations(m, count, i, j, this.directions, this.massBetween(i, j));
  }

  forces(u: Float64Array, forces: Float64Array): number {
    if (this.prestress) return this.geometricForces(this.prestress, u, forces);
    const size = 3 * this.corners.length;
    const { membrane, plate } = this.blocks;
    this.deform(u);
    if (!membrane || !plate) forces.fill(0, 0, 2 * size);
    const stretching = membrane ? blockForces(membrane, MEMBRANE_DOFS, size, forces) : 0;
    return stretching + (plate ? blockForces(plate, PLATE_DOFS, size, forces) : 0);
  }

  inertia(a: Float64Array, forces: Float64Array): void {
    const count = this.corners.length;
    const { directions } = this;
    forces.fill(0, 0, 6 * count);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        const mass = this.massBetween(i, j);
        for (let dof = 0; dof < directions; dof++) forces[6 * i + dof] += mass * a[6 * j + dof];
      }
    }
  }

  addLoad(load: PartLoad, forces: Float64Array): void {
    if (this.prestress || load.kind !== 'pressure') return;
    const { axes, shape } = this.face;
    for (let dof = 0; dof < this.directions; dof++) {
      const pressure = dot(load.pressure, axes[dof]);
      for (let i = 0; i < shape.shares.length; i++) forces[6 * i + dof] += pressure * shape.shares[i];
    }
  }

  /** The mean membrane forces. */
  stress(u: Float64Array): Stress {
    this.deform(u);
    this.membraneForces(MEMBRANE_FORCES);
    return { n11: MEMBRANE_FORCES[0], n22: MEMBRANE_FORCES[1], n12: MEMBRANE_FORCES[2] };
  }

  /**
   * Writes the AREA_FORCES at the middle. A moment is positive where it gives a positive stress on the side away from
   * the normal, so a slab whose normal points up sags under a positive m11 or m22. A shear is positive along the normal
   * on the face that looks along its axis: v13 = −(m11,₁ + m12,₂).
   */
  resultants(u: Float64Array, out: Float64Array): void {
    const { blocks } = this;
    this.deform(u);
    this.membraneForces(out);
    out.fill(0, 3, 8);
    if (!blocks.plate) return;
    const rows = (blocks.plateForces ??= plateForces(this.face.shape, this.rigidity));
    for (let i = 0; i < rows.length; i++)
      for (let j = 3; j < rows[i].length; j++) out[3 + i] += rows[i][j] * DEFORMATION[PLATE_DOFS[j]];
  }

  geometric(stress: Stress): Element {
    return new Shell(this.face, this.rigidity.isMembrane ? NO_MEMBRANE_RIGIDITY : NO_SHELL_RIGIDITY, stress);
  }

  fromGlobal(global: Float64Array, u: Float64Array): void {
    turnToLocal(this.face.axes, 6 * this.corners.length, global, u);
  }

  toGlobal(forces: Float64Array, global: Float64Array): void {
    turnToGlobal(this.face.axes, 6 * this.corners.length, forces, global);
  }

  displaced(u: Float64Array, global: Float64Array): void {
    this.toGlobal(u, global);
  }

  private get blocks(): Blocks {
    return (this.formed ??= blocksOf(this.face.shape, this.rigidity));
  }

  /** How many of a corner's translations have mass, load and geometric stiffness. */
  private get directions(): number {
    return this.rigidity.isMembrane ? 2 : 3;
  }

  private massBetween(i: number, j: number): number {
    const { shares, overlaps } = this.face.shape;
    const { mass, isLumped } = this.rigidity;
    if (isLumped) return i === j ? mass * shares[i] : 0;
    return mass * overlaps[i * shares.length + j];
  }

  /** ∫ ∇Nᵢ·n·∇Nⱼ, the geometric stiffness between two corners. */
  private tautness({ n11, n22, n12 }: Stress, i: number, j: number): number {
    const { slopes11, slopes22, slopes12 } = this.face.shape;
    const at = i * this.corners.length + j;
    return n11 * slopes11[at] + n22 * slopes22[at] + n12 * slopes12[at];
  }

  private geometricForces(prestress: Stress, u: Float64Array, forces: Float64Array): number {
    const count = this.corners.length;
    const { directions } = this;
    let energy = 0;
    forces.fill(0, 0, 6 * count);
    for (let i = 1; i < count; i++) {
      for (let j = 0; j < i; j++) {
        const spring = -this.tautness(prestress, i, j);
        for (let dof = 0; dof < directions; dof++) {
          const shift = u[6 * i + dof] - u[6 * j + dof];
          forces[6 * i + dof] += spring * shift;
          forces[6 * j + dof] -= spring * shift;
          energy += spring * shift * shift;
        }
      }
    }
    return energy;
  }

  /** Sets DEFORMATION to u less the first corner's rigid motion. The arms are its own: its shape's are only near. */
  private deform(u: Float64Array): void {
    const { axes, corners } = this.face;
    const first = corners[0];
    for (let i = 1; i < corners.length; i++) {
      const dx = corners[i][0] - first[0];
      const dy = corners[i][1] - first[1];
      const dz = corners[i][2] - first[2];
      const x = dx * axes[0][0] + dy * axes[0][1] + dz * axes[0][2];
      const y = dx * axes[1][0] + dy * axes[1][1] + dz * axes[1][2];
      const at = 6 * i;
      DEFORMATION[at] = u[at] - u[0] + u[5] * y;
      DEFORMATION[at + 1] = u[at + 1] - u[1] - u[5] * x;
      DEFORMATION[at + 2] = u[at + 2] - u[2] - u[3] * y + u[4] * x;
      for (let dof = 3; dof < 6; dof++) DEFORMATION[at + dof] = u[at + dof] - u[dof];
    }
  }

  /** n11, n22 and n12 under DEFORMATION. */
  private membraneForces(out: Float64Array): void {
    const { gradients } = this.face.shape;
    const { d11, d22, d12, d33 } = this.rigidity.membrane;
    let e11 = 0;
    let e22 = 0;
    let e12 = 0;
    for (let i = 1; i < gradients.length; i++) {
      e11 += gradients[i][0] * DEFORMATION[6 * i];
      e22 += gradients[i][1] * DEFORMATION[6 * i + 1];
      e12 += gradients[i][1] * DEFORMATION[6 * i] + gradients[i][0] * DEFORMATION[6 * i + 1];
    }
    out[0] = d11 * e11 + d12 * e22;
    out[1] = d12 * e11 + d22 * e22;
    out[2] = d33 * e12;
  }
}
