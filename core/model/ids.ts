// Ids for new entries.

type Named = readonly { readonly id: string }[];

/** Hands out prefix1, prefix2, … from past the highest such number in the list. */
export function idSequence(entries: Named, prefix: string): () => string {
  let last = 0;
  for (const { id } of entries) {
    if (id.startsWith(prefix) && /^\d{1,15}$/.test(id.slice(prefix.length)))
      last = Math.max(last, Number(id.slice(prefix.length)));
  }
  return () => `${prefix}${++last}`;
}

/** Hands out each wanted id if it is free, or else the first free of id.2, id.3, … */
export function idClaimer(entries: Named): (wanted: string) => string {
  const taken = new Set(entries.map(({ id }) => id));
  const lastSuffix = new Map<string, number>();
  return (wanted) => {
    let id = wanted;
    let suffix = lastSuffix.get(wanted) ?? 1;
    while (taken.has(id)) id = `${wanted}.${++suffix}`;
    lastSuffix.set(wanted, suffix);
    taken.add(id);
    return id;
  };
}
