// Faces of the surface as one draw. The GPU moves their vertices, so a frame of animation sends two numbers.
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  DynamicDrawUsage,
  LineSegments,
  Mesh,
  ShaderMaterial,
  type IUniform,
} from 'three';
import { bandColours, MOST_BANDS, placeOn } from './contours';
import { CAMERA_GLSL } from './instances';
import type { Layer, Scenery } from './layer';

const VERTEX = `${CAMERA_GLSL}
  attribute vec3 real, imaginary;
  attribute vec4 tint;
  attribute float place;
  varying vec4 colour;
  varying float band;

  void main() {
    vec3 point = position + swing.x * real + swing.y * imaginary;
    gl_Position = vec4(2.0 * pixel(point) / viewport, sunk(point), 1.0);
    colour = tint;
    band = place;
  }
`;

const PLAIN = `
  varying vec4 colour;

  void main() {
    gl_FragColor = colour;
  }
`;

const BANDED = `
  uniform vec3 bands[${MOST_BANDS}];
  uniform float lastBand;
  varying float band;

  void main() {
    gl_FragColor = vec4(bands[int(clamp(band, 0.0, lastBand))], 1.0);
  }
`;

const TRIANGLES = [0, 1, 2, 0, 2, 3];

/** Each side once, or the shared ones would be twice as dark. */
function sidesOf(corners: readonly number[]): number[] {
  const seen = new Set<number>();
  return corners.flatMap((from, at) => {
    const to = corners[at % 4 === 3 ? at - 3 : at + 1];
    const side = Math.min(from, to) * corners.length + Math.max(from, to);
    return from === to || seen.has(side) ? [] : (seen.add(side), [from, to]);
  });
}

function materialOf({ fill }: Layer, { contours }: Scenery, uniforms: Record<string, IUniform>): ShaderMaterial {
  const colours = fill === 'banded' ? bandColours(contours!.levels) : [];
  const bands = new Float32Array(3 * MOST_BANDS);
  bands.set(colours.flat());
  return new ShaderMaterial({
    uniforms: { ...uniforms, bands: { value: bands }, lastBand: { value: colours.length - 1 } },
    vertexShader: VERTEX,
    fragmentShader: fill === 'banded' ? BANDED : PLAIN,
    transparent: fill !== 'banded',
    depthWrite: fill === 'banded',
    // Opaque faces stand back from the lines that lie on them.
    polygonOffset: fill === 'banded',
    polygonOffsetFactor: 1.5,
    polygonOffsetUnits: 2,
    side: DoubleSide,
    forceSinglePass: true,
  });
}

export class Fill {
  readonly mesh: Mesh<BufferGeometry, ShaderMaterial> | LineSegments<BufferGeometry, ShaderMaterial>;
  /** The surface's vertices that its faces use. */
  readonly #vertices: number[] = [];
  #isComplex = false;

  constructor(layer: Layer, scenery: Scenery, uniforms: Record<string, IUniform>) {
    const { surface, contours } = scenery;
    const own = new Int32Array(surface.positions.length / 3).fill(-1);
    const corners: number[] = [];
    const tints: number[] = [];
    const places: number[] = [];
    for (const face of layer.elements) {
      for (let at = 4 * face; at < 4 * face + 4; at++) {
        const vertex = surface.corners[at];
        if (own[vertex] < 0) {
          own[vertex] = this.#vertices.push(vertex) - 1;
          tints.push(...layer.tint(face));
          places.push(layer.fill === 'banded' ? placeOn(contours!.levels, contours!.corners[at]) : 0);
        }
        corners.push(own[vertex]);
      }
    }
    const isWire = layer.fill === 'wire';
    const geometry = new BufferGeometry().setIndex(
      isWire ? sidesOf(corners) : layer.elements.flatMap((_, face) => TRIANGLES.map((at) => corners[4 * face + at])),
    );
    const vectors = (): BufferAttribute => new BufferAttribute(new Float32Array(3 * this.#vertices.length), 3);
    geometry.setAttribute('position', vectors());
    geometry.setAttribute('real', vectors().setUsage(DynamicDrawUsage));
    geometry.setAttribute('imaginary', vectors().setUsage(DynamicDrawUsage));
    geometry.setAttribute('tint', new BufferAttribute(Float32Array.from(tints), 4));
    geometry.setAttribute('place', new BufferAttribute(Float32Array.from(places), 1));
    const material = materialOf(layer, scenery, uniforms);
    this.mesh = isWire ? new LineSegments(geometry, material) : new Mesh(geometry, material);
    this.mesh.frustumCulled = false;
    this.#gather('position', surface.positions);
  }

  displace(real: Float32Array, imaginary?: Float32Array): void {
    this.#gather('real', real);
    if (imaginary || this.#isComplex) this.#gather('imaginary', imaginary ?? new Float32Array(real.length));
    this.#isComplex = imaginary !== undefined;
  }

  #gather(name: string, values: ArrayLike<number>): void {
    const attribute = this.mesh.geometry.getAttribute(name);
    const { array } = attribute;
    let to = 0;
    for (const vertex of this.#vertices) for (let axis = 0; axis < 3; axis++) array[to++] = values[3 * vertex + axis];
    attribute.needsUpdate = true;
  }
}
