/** The lists whose entries have a place in space, and so can be picked. */
export const PART_LISTS = ['nodes', 'members', 'areas', 'links'] as const;
export type PartList = (typeof PART_LISTS)[number];
