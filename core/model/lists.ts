// List changes that return the list itself when nothing changes, so that views and checks can skip it.

export function keepWhere<T>(list: T[], keep: (entry: T, index: number) => boolean): T[] {
  const kept = list.filter(keep);
  return kept.length === list.length ? list : kept;
}

export function changeEach<T>(list: T[], change: (entry: T, index: number) => T): T[] {
  const changed = list.map(change);
  return changed.some((entry, index) => entry !== list[index]) ? changed : list;
}

/** The entry with these fields set. An undefined value removes its field. */
export function withFields<T extends object>(entry: T, fields: Partial<T>): T {
  const names = Object.keys(fields) as (keyof T)[];
  if (names.every((name) => Object.is(entry[name], fields[name]))) return entry;
  const changed = { ...entry, ...fields };
  for (const name of names) if (fields[name] === undefined) delete changed[name];
  return changed;
}

/** Drops the last digits of rounding, so that 3 × 3.6 reads 10.8. */
export const tidy = (value: number): number => Number(value.toPrecision(14)) + 0;
