// The lists of loads in a load case, and the parts that they act on.
import { changeEach, withFields } from './lists';
import type { LoadCase } from './schema';

export const LOAD_OWNERS = {
  nodal: { list: 'nodes', field: 'node' },
  uniform: { list: 'members', field: 'member' },
  point: { list: 'members', field: 'member' },
  trapezoid: { list: 'members', field: 'member' },
  pressure: { list: 'areas', field: 'area' },
} as const;
export type LoadList = keyof typeof LOAD_OWNERS;
export const LOAD_LISTS = Object.keys(LOAD_OWNERS) as LoadList[];

/** A load of any list. */
export type Load = Readonly<Record<string, string | number | undefined>>;

export const ownerOf = (load: Load, list: LoadList): string => load[LOAD_OWNERS[list].field] as string;

/** Changes each list of loads that each case has. */
export function changeLoads(cases: LoadCase[], change: (loads: Load[], list: LoadList) => Load[]): LoadCase[] {
  return changeEach(cases, (loads) => {
    const lists = LOAD_LISTS.map((list) => [list, loads[list] && change(loads[list], list)]);
    return withFields(loads, Object.fromEntries(lists));
  });
}
