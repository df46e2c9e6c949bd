export const NO_SUITABLE_NODE: string;
/** The path of this Node if it will do, or else of the package's own. */
export function suitableNode(): string | undefined;
