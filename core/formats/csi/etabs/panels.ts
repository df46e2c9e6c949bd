// Area objects at their storeys, as flat figures that do not overlap.
import clipping, { type MultiPolygon, type Polygon } from 'polygon-clipping';
import { ringFault } from '../../../model/area-checks';
import { AreaShape } from '../../../model/area-shape';
import { BoxIndex } from '../../../model/box-index';
import type { Vector3 } from '../../../model/geometry';
import { ringArea, type Ring } from '../../../model/polygon';
import { Entry, Named, numberIn } from './entry';
import type { EtabsFile } from './file';
import { heightFirst, rounded, type Joint, type Joints, type Level } from './joints';
import { isNone } from './lines';
import type { ShellProperties, ShellProperty } from './shell-properties';
import { refusalAt } from './statements';

export interface Panel {
  readonly id: string;
  /** Its assignments. A warped object has a panel for each half. */
  readonly entry: Entry;
  readonly level: Level;
  readonly corners: readonly Joint[];
  /** Without its openings. */
  readonly outline: AreaShape;
  /** Absent from a null area or an opening. */
  readonly property?: ShellProperty;
  readonly isOpening: boolean;
  openings: Vector3[][];
  /** Nothing is left of it. */
  isCovered: boolean;
  /** The panels that took some of its place, each with that part's share of its own area. */
  readonly heirs: { readonly panel: Panel; readonly share: number }[];
}

function readOutlines(file: EtabsFile): Named<{ entry: Entry; corners: { label: string; down: number }[] }> {
  const outlines = new Named<{ entry: Entry; corners: { label: string; down: number }[] }>('area');
  for (const statement of file.drawings('AREA')) {
    const { words } = statement;
    const count = numberIn(statement, words[2], 'The count of corners');
    if (!Number.isInteger(count) || count < 3 || words.length < 3 + count)
      throw refusalAt(statement.line, { code: 'etabs.damagedLine' });
    const hasStoreys = words.length > 3 + count;
    const corners = words.slice(3, 3 + count).map(({ text }, at) => ({
      label: text,
      down: hasStoreys ? numberIn(statement, words[3 + count + at], 'The count of storeys') : 0,
    }));
    outlines.set(words[0].text, { entry: new Entry(words.map(({ text }) => text)).add(statement), corners });
  }
  return outlines;
}

export function readPanels(file: EtabsFile, joints: Joints, properties: ShellProperties): Panel[] {
  const outlines = readOutlines(file);
  const tolerance = file.metres(0.001);
  const shapeOf = (corners: readonly Joint[]): AreaShape =>
    new AreaShape(
      corners.map(({ place }) => place),
      [],
      tolerance,
    );
  // One outline serves at many storeys.
  const faults = new Map<string, ReturnType<typeof ringFault>>();
  const faultOf = ({ rings: [ring] }: AreaShape): ReturnType<typeof ringFault> => {
    const key = ring.join();
    if (!faults.has(key)) faults.set(key, ringFault(ring, tolerance));
    return faults.get(key);
  };
  return file.audit(file.entries('AREAASSIGN', 2)).flatMap((entry) => {
    const drawn = outlines.get(entry.name, entry);
    const level = joints.levelOf(entry);
    const id = `${drawn.entry.name}@${level.name}`;
    const ring = drawn.corners.map(({ label, down }) => joints.at(label, level, down, drawn.entry));
    const all = ring.filter((joint, at) => joint !== ring[(at + 1) % ring.length]);
    const isOpening = Boolean(entry.flag('OPENING'));
    const name = entry.text('SECTION');
    const property = isOpening || isNone(name) ? undefined : properties.assigned(name, entry);
    if (!property && !isOpening) file.ledger.note({ code: 'etabs.nullObject' }, id);
    const whole = all.length < 3 ? undefined : shapeOf(all);
    const isWarped = whole !== undefined && whole.warp > tolerance;
    if (isWarped) file.ledger.approximated({ code: 'etabs.warpedArea' }, id);
    const parts = isWarped ? all.slice(2).map((joint, at) => [all[0], all[at + 1], joint]) : [all];
    return parts.flatMap((corners, at): Panel[] => {
      const outline = isWarped ? shapeOf(corners) : whole;
      const fault = outline ? faultOf(outline) : 'sliver';
      if (fault === 'crossed' && property) throw drawn.entry.refusal({ code: 'etabs.crossedArea', name: id });
      if (fault || !outline) {
        file.ledger.leftOut({ code: 'etabs.sliver' }, id);
        return [];
      }
      const own = isWarped ? `${id}.${at + 1}` : id;
      return [
        { id: own, entry, level, corners, outline, property, isOpening, openings: [], isCovered: false, heirs: [] },
      ];
    });
  });
}

const sizeOf = (figure: MultiPolygon): number =>
  figure.reduce((sum, rings) => rings.reduce((own, ring, at) => own + (at ? -1 : 1) * ringArea(ring), sum), 0);

/** Whether their bounding boxes share more than an edge. */
function mayOverlap(a: Ring, b: Ring, tolerance: number): boolean {
  const reaches = (low: Ring, high: Ring, axis: number): boolean => {
    const least = low.reduce((found, point) => Math.min(found, point[axis]), Infinity);
    return high.some((point) => point[axis] > least + tolerance);
  };
  return [0, 1].every((axis) => reaches(a, b, axis) && reaches(b, a, axis));
}

function cutOut(panel: Panel, above: readonly Panel[], file: EtabsFile): void {
  const { outline } = panel;
  const { tolerance } = outline;
  // Coordinates that differ by rounding alone would leave slivers.
  const grain = tolerance / 1024;
  const polygonOf = (ring: Ring): Polygon => [
    ring.map(([u, v]) => [Math.round(u / grain) * grain, Math.round(v / grain) * grain]),
  ];
  const whole = polygonOf(outline.rings[0]);
  let left: MultiPolygon = [whole];
  const holes: MultiPolygon = [];
  for (const other of above) {
    const ring = other.outline.corners.map((corner) => outline.flat(corner));
    if (!mayOverlap(outline.rings[0], ring, tolerance) || !outline.isCoplanarWith(other.outline)) continue;
    const shared = clipping
      .intersection(left, polygonOf(ring))
      .filter(([rim]) => ringFault(rim.slice(1), tolerance) !== 'sliver');
    if (shared.length === 0) continue;
    holes.push(...shared);
    left = clipping.difference(left, shared);
    if (other.isOpening) continue;
    panel.heirs.push({ panel: other, share: sizeOf(shared) / other.outline.area });
    file.ledger.approximated({ code: panel.property ? 'etabs.overlap' : 'etabs.nullOverlap' }, panel.id);
  }
  if (holes.length === 0) return;
  panel.isCovered = left.every(([rim]) => ringFault(rim.slice(1), tolerance) === 'sliver');
  const joined = clipping.union(holes);
  if (joined.some((rings) => rings.length > 1)) file.ledger.leftOut({ code: 'etabs.island' }, panel.id);
  panel.openings = joined
    .map(([rim]) =>
      rim
        .slice(1)
        .filter(([u, v], at) => Math.hypot(u - rim[at][0], v - rim[at][1]) > 1.01 * tolerance)
        .map((point): Vector3 => {
          const [x, y, z] = outline
            .lifted(point)
            .map((value) => rounded(Math.round(value / (tolerance / 100)) * (tolerance / 100)));
          return [x, y, z];
        }),
    )
    .filter((ring) => ring.length > 2);
}

/** Openings cut whatever lies in their plane. Where two areas overlap, as a drop and its slab do, the smaller stands. */
export function cutPanels(panels: readonly Panel[], file: EtabsFile): void {
  const rankOf = ({ isOpening, property }: Panel): number => (isOpening ? 0 : property ? 1 : 2);
  const ranked = [...panels].sort((a, b) => rankOf(a) - rankOf(b) || a.outline.area - b.outline.area);
  const spans = ranked.map(({ outline }) => outline.corners.map(heightFirst));
  const index = new BoxIndex(spans);
  ranked.forEach((panel, own) => {
    if (panel.isOpening) return;
    const near = index.near(spans[own], panel.outline.tolerance).filter((other) => other < own);
    try {
      cutOut(
        panel,
        near.map((other) => ranked[other]).filter(({ isCovered }) => !isCovered),
        file,
      );
    } catch {
      throw panel.entry.refusal({ code: 'etabs.crossedArea', name: panel.id });
    }
  });
}
