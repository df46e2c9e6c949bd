// The difference between two immutable values, found by identity: it is as small, and as quick to find, as the edit.

export type Patch =
  | { readonly value?: unknown }
  /** Of the fields or entries that differ. */
  | { readonly changed: readonly (readonly [key: string, patch: Patch])[] }
  | { readonly keepFirst: number; readonly insert: readonly unknown[]; readonly keepLast: number };

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function splice(before: readonly unknown[], after: readonly unknown[]): Patch {
  const shorter = Math.min(before.length, after.length);
  let keepFirst = 0;
  let keepLast = 0;
  while (keepFirst < shorter && before[keepFirst] === after[keepFirst]) keepFirst++;
  while (keepFirst + keepLast < shorter && before.at(-1 - keepLast) === after.at(-1 - keepLast)) keepLast++;
  return { keepFirst, insert: after.slice(keepFirst, after.length - keepLast), keepLast };
}

export function patchBetween(before: unknown, after: unknown): Patch {
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return splice(before, after);
    const places = [...after.keys()].filter((at) => before[at] !== after[at]);
    // Where many entries differ, the list itself is the shorter.
    if (places.length > 1 + after.length / 8) return { value: after };
    return { changed: places.map((at) => [String(at), patchBetween(before[at], after[at])]) };
  }
  if (!isRecord(before) || !isRecord(after)) return { value: after };
  const keys = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key]);
  return { changed: keys.map((key) => [key, patchBetween(before[key], after[key])]) };
}

export function patched(before: unknown, patch: Patch): unknown {
  if ('insert' in patch) {
    const list = before as readonly unknown[];
    return list.slice(0, patch.keepFirst).concat(patch.insert, list.slice(list.length - patch.keepLast));
  }
  if (!('changed' in patch)) return patch.value;
  const changed = Object.fromEntries(patch.changed.map(([key, own]) => [key, patched((before as Fields)[key], own)]));
  if (Array.isArray(before)) return before.map((entry, at) => (at in changed ? changed[at] : entry));
  return Object.fromEntries(
    Object.entries({ ...(before as Fields), ...changed }).filter(([, value]) => value !== undefined),
  );
}
