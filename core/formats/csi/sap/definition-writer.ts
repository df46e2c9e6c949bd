// Decides, for one kind of definition, which of the file's are changed where they stand and which are added.
import { sameProperties } from '../changes';
import type { SourceText } from '../source-text';
import { isNone } from './row';

interface Entry {
  readonly id: string;
}

export interface DefinitionKind<Thing extends Entry> {
  readonly before: readonly Thing[];
  readonly after: readonly Thing[];
  /** Whether the file has this name, used or not. */
  has(name: string): boolean;
  /** Of one in the copy and one in the edited model. */
  same(a: Thing, b: Thing): boolean;
  /** False where the file's row cannot take these values. */
  change(before: Thing, after: Thing): boolean;
  /** `like` is the one that it takes the place of. False where the file cannot hold it. */
  add(name: string, thing: Thing, like: Thing): boolean;
}

/** A slider names what it scales "COL×1.2" or "COL b×1.2". */
const isScaledFrom = ({ id }: Entry, before: Entry): boolean =>
  id.startsWith(before.id) && /^( b)?×[\d.]/.test(id.slice(before.id.length));

export class DefinitionWriter<Thing extends Entry> {
  /** What each name stands for in the copy. */
  private readonly current = new Map<string, Thing>();
  private readonly addedNames = new Map<string, string | undefined>();
  private readonly taken = new Set<string>();
  private readonly likes = new Map<string, Thing>();

  constructor(
    private readonly kind: DefinitionKind<Thing>,
    private readonly source: SourceText,
  ) {
    for (const before of kind.before) this.current.set(before.id, before);
  }

  /** `uses` pairs what each user had with what it has. A definition changes in place where all its users agree. */
  changeInPlace(uses: Iterable<readonly [Thing, Thing]>): this {
    const { kind } = this;
    const targets = new Map<string, Set<Thing>>();
    for (const [before, after] of uses) targets.set(before.id, (targets.get(before.id) ?? new Set<Thing>()).add(after));
    const edited = new Map(kind.after.map((thing) => [thing.id, thing]));
    for (const before of kind.before) {
      const [after, ...others] = targets.get(before.id) ?? [edited.get(before.id) ?? before];
      const isAgreed = others.every((other) => sameProperties(other, after));
      const isOwn = after.id === before.id || (isScaledFrom(after, before) && !kind.has(after.id));
      if (isAgreed && isOwn && !sameProperties(before, after) && kind.change(before, after))
        this.current.set(before.id, after);
    }
    return this;
  }

  /** The file's definition that a name of the copy is, or was modelled on. */
  originOf(name: string): string {
    return this.likes.get(name)?.id ?? name;
  }

  /** Whether a name of the file has these values in the copy. */
  standsFor(name: string, thing: Thing): boolean {
    const current = this.current.get(name);
    return current !== undefined && this.kind.same(current, thing);
  }

  /** The name that the copy has for it, which is that of `like` if that will do. Nothing, where it cannot be written. */
  nameFor(thing: Thing, like: Thing): string | undefined {
    const known = [thing.id, like.id].find((name) => this.standsFor(name, thing));
    if (known !== undefined || this.addedNames.has(thing.id)) return known ?? this.addedNames.get(thing.id);
    const wanted = this.source.writable(thing.id).trim() || 'New';
    let name = wanted;
    for (let n = 2; this.kind.has(name) || isNone(name) || this.taken.has(String(name).toUpperCase()); n++)
      name = `${wanted}-${n}`;
    this.taken.add(name.toUpperCase());
    this.likes.set(name, like);
    this.addedNames.set(thing.id, this.kind.add(name, thing, like) ? name : undefined);
    return this.addedNames.get(thing.id);
  }
}
