export const DOFS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
export type Dof = (typeof DOFS)[number];

/** Load components, in the order of the DOFs they act on. */
export const LOAD_COMPONENTS = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'] as const;

export const KINDS = ['plane', 'space'] as const;
export type Kind = (typeof KINDS)[number];

/** A plane frame lies in x–z. */
export const DOFS_OF_KIND: Record<Kind, readonly Dof[]> = { plane: ['ux', 'uz', 'ry'], space: DOFS };

/** Those of its kind that a model leaves free to move. */
export const activeDofsOf = ({ kind, activeDofs }: { kind: Kind; activeDofs?: readonly Dof[] }): readonly Dof[] =>
  activeDofs ? DOFS_OF_KIND[kind].filter((dof) => activeDofs.includes(dof)) : DOFS_OF_KIND[kind];
