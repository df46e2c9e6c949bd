// An analysis's input, kept to tell later whether its result is stale.

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Settings change in place, so lists and records are copied. `kept` (the model) and typed arrays never change. */
export function copyOfInput<Value>(value: Value, kept: unknown): Value {
  if (value === kept) return value;
  if (Array.isArray(value)) return value.map((entry) => copyOfInput(entry, kept)) as Value;
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, copyOfInput(entry, kept)])) as Value;
}

/** By content. Two models share what an edit left alone, so only the edited list is walked. */
export function sameInput(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((entry, at) => sameInput(entry, b[at]));
  if (a instanceof Set && b instanceof Set) return a.size === b.size && [...a].every((entry) => b.has(entry));
  return isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((key) => sameInput(a[key], b[key]));
}
