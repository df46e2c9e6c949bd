// Areas into cells, and what joins what. Everything that touches an area shares its points.
import type { Vector3 } from '../model/geometry';
import { gap, ringArea } from '../model/polygon';
import { InputError } from '../model/problems';
import type { Model } from '../model/schema';
import { contactsOf, type Contacts } from './contacts';
import { dividedFaces, hangingPoints, type Hanging } from './divided';
import { along, arrange, chainOf, type Arrangement } from './edges';
import { embedmentsOf, type Embedment } from './embedments';
import { HardPoints } from './hard-points';
import { Lattice, spreadLines } from './lattice';
import { panelsOf, type Panel } from './panels';
import { rectanglesOf, type Face } from './rectangles';
import { checkMeshSize, meshSizes, singularPoints, type MeshSize } from './sizes';
import { trianglesOf } from './triangles';

export interface AreaMesh {
  readonly panels: readonly Panel[];
  /** The model's nodes, then the points that the mesh adds. Some of those may be of no use. */
  readonly positions: readonly Vector3[];
  /** For each node, the one that it is joined to; usually itself. */
  readonly sameAs: ArrayLike<number>;
  readonly arrangement: Arrangement;
  /** For each panel. */
  readonly faces: readonly (readonly Face[])[];
  readonly sizes: readonly MeshSize[];
  /** The points that each member is joined at, its own ends perhaps among them. */
  readonly stations: ReadonlyMap<number, ReadonlySet<number>>;
  readonly embedments: readonly Embedment[];
  readonly hanging: readonly Hanging[];
}

function facesOf({ area, shape }: Panel, lattice: Lattice, hard: readonly number[], positions: Vector3[]): Face[] {
  const rectangles = rectanglesOf(lattice, hard, positions);
  const sizeOf = (faces: readonly Face[]): number =>
    faces.reduce((sum, face) => sum + ringArea(face.map((point) => shape.flat(positions[point]))), 0);
  const left = shape.area - sizeOf(rectangles.faces);
  const triangles = Math.abs(left) <= 1e-12 * shape.area ? [] : trianglesOf(lattice, rectangles, positions);
  // Its boundary may have moved by the tolerance, and no more.
  const slack = 2 * shape.tolerance * shape.flatBoundary.reduce((sum, side) => sum + gap(...side), 0);
  if (!triangles || !(Math.abs(left - sizeOf(triangles)) <= slack))
    throw new InputError({ code: 'areas.notMeshed', area: area.id });
  return rectangles.faces.concat(triangles);
}

function stationsOf(
  model: Model,
  panels: readonly Panel[],
  { edges }: Arrangement,
  { piercings }: Contacts,
): Map<number, Set<number>> {
  const stations = new Map<number, Set<number>>();
  const add = (member: number, point: number): void =>
    void stations.set(member, (stations.get(member) ?? new Set<number>()).add(point));
  for (const { member, point } of piercings) add(member, point);
  for (const edge of edges) {
    if (edge.panels.every((panel) => panels[panel].behaviour === 'none')) continue;
    for (const member of along(edge, 'member'))
      if (model.members[member].type !== 'truss') for (const point of chainOf(edge)) add(member, point);
  }
  return stations;
}

/** `fineness` divides every mesh size. */
export function meshAreas(model: Model, fineness = 1): AreaMesh {
  const panels = panelsOf(model);
  const points = new HardPoints(model, panels);
  const { positions, sameAs } = points;
  const nodes = new Map(model.nodes.map(({ id }, node) => [id, sameAs[node]]));
  const jointOf = (id: string): number => nodes.get(id) as number;
  const divided = new Map(
    panels.flatMap((panel, at) =>
      panel.isMeshed && panel.area.divisions ? [[at, dividedFaces(panel, points, fineness)]] : [],
    ),
  );
  const embedments = embedmentsOf(model, panels, jointOf);
  const contacts = contactsOf(model, panels, points, embedments, jointOf);
  const arrangement = arrange(panels, contacts.lines, points);
  const { edgesOf, pointsOf } = arrangement;

  const singular = singularPoints(panels, arrangement, positions, embedments);
  const asked = meshSizes(model, panels, arrangement, singular.size, fineness);
  // Walls are meshed first, and must leave no edge too long for a slab that meets them.
  const slabsBy = (panel: number): number[] =>
    edgesOf[panel].flatMap((edge) =>
      edge.panels.filter((other) => panels[other].isMeshed && panels[other].shape.isLevel),
    );
  const sizes = asked.map((own, at) =>
    panels[at].shape.isLevel
      ? own
      : { ...own, size: slabsBy(at).reduce((least, slab) => Math.min(least, asked[slab].size), own.size) },
  );
  checkMeshSize(model, panels, sizes, (at) => divided.get(at)?.length ?? panels[at].shape.area / sizes[at].size ** 2);

  const isSlab = (panel: number): number => +panels[panel].shape.isLevel;
  const order = [...panels.keys()]
    .filter((at) => panels[at].isMeshed && !divided.has(at))
    .sort((a, b) => isSlab(a) - isSlab(b) || sizes[a].size - sizes[b].size);
  const lattices = new Map(
    order.map((at) => [at, new Lattice(panels[at].shape, sizes[at].size, sizes[at].grading, edgesOf[at], positions)]),
  );
  for (const [at, lattice] of lattices) lattice.addHardLines(pointsOf[at], singular);
  spreadLines(new Map([...lattices].filter(([at]) => !isSlab(at))), positions, 'point');
  spreadLines(lattices, positions, 'other');
  for (const lattice of lattices.values()) lattice.complete();
  for (const at of divided.keys()) for (const edge of edgesOf[at]) edge.chain = chainOf(edge);

  const faces = panels.map(
    (panel, at) =>
      divided.get(at) ?? (panel.isMeshed ? facesOf(panel, lattices.get(at) as Lattice, pointsOf[at], positions) : []),
  );
  checkMeshSize(model, panels, sizes, (at) => faces[at].reduce((sum, { length }) => sum + (length - 2) / 2, 0));
  return {
    panels,
    positions,
    sameAs,
    arrangement,
    faces,
    sizes,
    stations: stationsOf(model, panels, arrangement, contacts),
    embedments,
    hanging: hangingPoints(panels, divided, arrangement, positions, model.nodes.length),
  };
}
