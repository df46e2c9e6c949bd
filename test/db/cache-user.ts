// One of several programs that write and read one cache at once. It fails if an entry is ever a mixture.
import { EigenpairCache } from '../../db/cache';

const [path, id] = process.argv.slice(2);
const cache = new EigenpairCache(path);
const values = new Float64Array(30_000).fill(Number(id));
for (let round = 0; round < 60; round++) {
  cache.save('shared', { values });
  cache.save(`own ${id}`, { values });
  const seen = cache.load('shared')?.values;
  if (seen?.some((value) => value !== seen[0])) process.exit(1);
}
