// What a study varies.

export const PARAMETERS = {
  'parameters.braceWithoutLength': ({ from, to }: { from: string; to: string }): string =>
    `The brace from "${from}" to "${to}" has no length. Choose two nodes that lie apart.`,
  'parameters.braceWithoutArea': ({ section }: { section: string }): string =>
    `Section "${section}" has no area, so it makes no brace. Give it an A.`,
  'parameters.settingLength': ({ wanted, given }: { wanted: number; given: number }): string =>
    `Give one α for each parameter: there are ${wanted}, not ${given}.`,
  'parameters.outOfRange': ({
    parameter,
    alpha,
    least,
    most,
    isWhole,
  }: {
    parameter: string;
    alpha: number;
    least: number;
    most: number;
    isWhole: boolean;
  }): string =>
    `For the ${parameter}, α is a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}; ${alpha} is not.`,
  'parameters.nothingToScale': ({ parameter, amount }: { parameter: string; amount: string }): string =>
    `The ${parameter} is 0, so no multiple changes it. Give the ${amount} to add for each unit of α (--per).`,
  'parameters.areaHasNoDepth': ({ name }: { name: string }): string =>
    `"${name}" has areas and no members. To vary them, choose the property "thickness".`,
  'parameters.memberHasNoThickness': ({ name }: { name: string }): string =>
    `"${name}" has members and no areas. To vary them, choose the property "depth" or "width".`,
  'parameters.memberOrArea': ({ name }: { name: string }): string =>
    `"${name}" is both a member and an area. Write "member:${name}" or "area:${name}".`,
  'parameters.mixedAmounts': (): string =>
    'Added mass is per length on a member and per area on an area. Give them a parameter each.',
  'parameters.otherBehaviour': ({ area, section }: { area: string; section: string }): string =>
    `Section "${section}" has another behaviour than that of area "${area}". Choose candidates of the same behaviour.`,
  'parameters.noBay': ({ from, to }: { from: string; to: string }): string =>
    `Nodes "${from}" and "${to}" are not opposite corners of a bay. Choose one at its foot and one at its head, on two column lines that both have a node at those levels.`,
  'parameters.otherModifier': ({ modifier, allowed }: { modifier: string; allowed: readonly string[] }): string =>
    `These parts have no modifier "${modifier}". Choose from ${allowed.join(', ')}.`,
  'parameters.roomForWall': (): string =>
    'Members are divided and fixed as the new wall needs at every α. So the baseline, at α = 0, may differ a little from the modes of the model alone.',
};
