// Walls, slabs and their mesh. The first few follow the name of the area.
import { nameList, type Quote, type Quoted } from '../phrases';

const RING_FAULTS = {
  doubledCorner: 'has two corners at one place. Take one out.',
  crossed: 'crosses itself. List its corners in order round it.',
  sliver: 'is a sliver, with next to no width. Widen it, or remove it.',
};
type RingFault = keyof typeof RING_FAULTS;

const grouped = (count: number): string => Math.round(count).toLocaleString('en');

export const AREAS = {
  'areas.warped': ({ warp, unit }: { warp: number; unit: string }): string =>
    `is warped: its corners lie up to ${Number(warp.toPrecision(2))} ${unit} off one plane. Move them into it, or split it into flat areas.`,
  'areas.badOutline': ({ fault }: { fault: RingFault }): string => RING_FAULTS[fault],
  'areas.outOfPlane': (): string =>
    'does not lie in x–z, as it must in a plane frame. Correct it, or make the kind "space".',
  'areas.badOpening': ({ opening, fault }: { opening: number; fault: RingFault }): string =>
    `has an opening, number ${opening}, that ${RING_FAULTS[fault]}`,
  'areas.openingOffPlane': ({ opening }: { opening: number }): string =>
    `has an opening, number ${opening}, that is off its plane. Give each of its points x, y and z on the area.`,
  'areas.openingOutside': ({ opening }: { opening: number }): string =>
    `has an opening, number ${opening}, that reaches outside it. Move the opening, or make it smaller.`,
  'areas.openingsOverlap': ({ opening, other }: { opening: number; other: number }): string =>
    `has openings, numbers ${other} and ${opening}, that overlap. Make them one.`,
  'areas.nothingLeft': (): string => 'has nothing left between its openings. Make them smaller, or remove the area.',
  'areas.overlap': ({ other }: { other: string }): string =>
    `overlaps area "${other}", so both would count there. Trim one, or cut an opening in it.`,

  'areas.meshTooLarge': ({
    area,
    size,
    dofs,
    limit,
  }: {
    area: string;
    size: number;
    dofs: number;
    limit: number;
  }): string =>
    `The mesh would have about ${grouped(dofs)} DOFs, and the limit is ${grouped(limit)}. Area "${area}" takes the most, ` +
    `at a size of ${Number(size.toPrecision(3))}. Give it, or the model, a larger meshSize.`,
  'areas.notMeshed': ({ area }: { area: string }): string =>
    `Area "${area}" could not be meshed. Look for edges, members or nodes on it that miss each other by a few millimetres, and bring them together.`,
  'areas.onCorners': ({ areas }: { areas: readonly string[] }): string =>
    `${areas.length === 1 ? 'Wall' : 'Walls'} ${nameList(areas, 4)} ${areas.length === 1 ? 'stands' : 'stand'} on point supports alone, ` +
    'which gives a softer wall the finer the mesh. Use an edge support to hold the whole base.',
  'areas.idleEdgeSupport': ({ from, to }: { from: string; to: string }): string =>
    `The edge support from "${from}" to "${to}" lies along no meshed area, so it holds only the nodes on its line.`,
  'areas.embedmentStays': ({ members }: { members: readonly string[] }): string =>
    `${nameList(members, 4)} ${members.length === 1 ? 'stays' : 'stay'} fixed into a wall over the baseline depth as the section changes. ` +
    'Applying the change fixes the new depth, which may move the periods a little more.',
  'areas.nothingMeshed': (): string => 'The model has no meshed wall or slab, so there is no mesh to check.',
  'areas.atHalfSize': ({ said }: { said: Quoted }, quote: Quote): string => `At half the mesh size: ${quote(said)}`,
  'areas.unsettled': ({ mode, change, size }: { mode: number; change: number; size: number }): string =>
    `The period of mode ${mode} changes by ${(100 * change).toFixed(1)}% at half the mesh size, so the mesh is too coarse for it. ` +
    `Set meshSize to ${Number(size.toPrecision(2))}, and check again.`,
};
