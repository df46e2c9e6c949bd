// Lines and dots of a constant width on the screen: members, and the symbols that move with them.
import { BufferAttribute, DoubleSide, InstancedBufferGeometry, ShaderMaterial, type IUniform } from 'three';
import { CURVE_GLSL } from './instances';

/** A place on an element: t from 0 to 1, then pixels along and across it. */
type Place = readonly [t: number, along?: number, across?: number];
/** Runs of joined places. A run of one place is a dot. */
export type Glyph = readonly (readonly Place[])[];

const mid = (...pixels: [number, number][]): Place[] => pixels.map(([along, across]) => [0.5, along, across]);

export const curveGlyph = (segments: number): Glyph => [
  Array.from({ length: segments + 1 }, (_, at): Place => [at / segments]),
];
export const dotGlyph = (t: number, along = 0): Glyph => [[[t, along]]];
export const SPRING: Glyph = [
  [[0], ...mid([-14, 0], [-11.5, 5], [-7, -5], [-2.3, 5], [2.3, -5], [7, 5], [11.5, -5], [14, 0]), [1]],
];
export const DASHPOT: Glyph = [
  [[0], ...mid([-7, 0])],
  mid([7, 5.5], [-7, 5.5], [-7, -5.5], [7, -5.5]),
  mid([0, 3.5], [0, -3.5]),
  [...mid([0, 0]), [1]],
];
/** A spring and a dashpot side by side. */
export const DAMPED_SPRING: Glyph = [
  [[0], ...mid([-14, 0])],
  mid([14, 7], [9, 7], [7, 11], [3, 3], [-1, 11], [-5, 3], [-7, 7], [-14, 7], [-14, -7], [-5, -7]),
  mid([5, -3], [-5, -3], [-5, -11], [5, -11]),
  mid([0, -5], [0, -9]),
  mid([0, -7], [14, -7], [14, 7]),
  [...mid([14, 0]), [1]],
];

/** A quad for each segment, which the shader spreads to the stroke's width. */
export function strokeGeometry(glyph: Glyph): InstancedBufferGeometry {
  const [starts, ends, corners, index]: number[][] = [[], [], [], []];
  for (const run of glyph) {
    for (let at = 0; at < Math.max(1, run.length - 1); at++) {
      index.push(...[0, 1, 2, 2, 1, 3].map((corner) => corners.length / 2 + corner));
      const [from, to] = [run[at], run[at + 1] ?? run[at]].map(([t, along = 0, across = 0]) => [t, along, across]);
      for (const corner of [0, 1, 2, 3]) {
        starts.push(...from);
        ends.push(...to);
        corners.push(corner >> 1, corner & 1 ? 1 : -1);
      }
    }
  }
  const geometry = new InstancedBufferGeometry().setIndex(index);
  geometry.setAttribute('position', new BufferAttribute(Float32Array.from(starts), 3));
  geometry.setAttribute('next', new BufferAttribute(Float32Array.from(ends), 3));
  return geometry.setAttribute('corner', new BufferAttribute(Float32Array.from(corners), 2));
}

const VERTEX = `${CURVE_GLSL}
  uniform float width, haze;
  attribute vec3 next;
  attribute vec2 corner;
  attribute vec4 tint;
  varying vec4 colour;
  varying vec2 offset;

  vec2 placed(vec3 place, vec2 along, float shrink) {
    return pixel(curve(place.x)) + shrink * (place.y * along + place.z * vec2(-along.y, along.x));
  }

  void main() {
    vec2 chord = pixel(curve(1.0)) - pixel(curve(0.0));
    float reach = length(chord);
    vec2 along = reach > 0.01 ? chord / reach : vec2(1.0, 0.0);
    float shrink = reach > 0.01 ? clamp(reach / 36.0, 0.4, 1.0) : 1.0;
    vec2 a = placed(position, along, shrink), b = placed(next, along, shrink);
    bool isDot = position == next;
    vec2 heading = distance(a, b) > 1e-3 ? normalize(b - a) : along;
    offset = (0.5 * width + 0.5) * vec2(isDot ? 2.0 * corner.x - 1.0 : 0.0, corner.y);
    vec2 at = mix(a, b, corner.x) + offset.x * heading + offset.y * vec2(-heading.y, heading.x);
    #ifdef HIDES
      // Two pixels forward, so that a beam shows on its slab.
      gl_Position = vec4(2.0 * at / viewport, sunk(curve(mix(position.x, next.x, corner.x)) + 2.0 * toward / zoom), 1.0);
    #else
      gl_Position = vec4(2.0 * at / viewport, 0.0, 1.0);
    #endif
    // Far parts fade by opacity, which needs no sorting.
    float nearness = clamp(dot(mix(start, end, position.x) - target, toward) / depth + 0.5, 0.0, 1.0);
    colour = vec4(tint.rgb, tint.a * (1.0 - haze * (1.0 - nearness)));
  }
`;

const FRAGMENT = `
  uniform float width;
  varying vec4 colour;
  varying vec2 offset;

  void main() {
    gl_FragColor = vec4(colour.rgb, colour.a * clamp(0.5 * width + 0.5 - length(offset), 0.0, 1.0));
  }
`;

/** With `hides`, it is hidden by what is opaque. */
export const strokeMaterial = (uniforms: Record<string, IUniform>, bends: boolean, hides: boolean): ShaderMaterial =>
  new ShaderMaterial({
    uniforms,
    defines: { BENDS: bends, HIDES: hides },
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    transparent: true,
    depthTest: hides,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
