import { NO_SUITABLE_NODE, suitableNode } from '../cli/suitable-node.cjs';

/** The Node that solves and opens projects for a script, which may itself run on an older one. */
export function solverNode(): string {
  const node = suitableNode();
  if (!node) throw new Error(NO_SUITABLE_NODE);
  return node;
}
