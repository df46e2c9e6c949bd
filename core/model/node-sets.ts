/** Disjoint sets of node ids. A node that was never joined is a set of its own. */
export class NodeSets {
  readonly #parents = new Map<string, string>();

  /** The node that stands for this one's set. */
  rootOf(id: string): string {
    let root = id;
    for (let parent; (parent = this.#parents.get(root)) !== undefined;) root = parent;
    for (let node = id; node !== root;) {
      const parent = this.#parents.get(node) as string;
      this.#parents.set(node, root);
      node = parent;
    }
    return root;
  }

  join(a: string, b: string): void {
    const root = this.rootOf(a);
    const other = this.rootOf(b);
    if (root !== other) this.#parents.set(other, root);
  }
}
