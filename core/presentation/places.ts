// Where in a structure a message points.

export interface Place {
  /** 'node', 'member', 'area' or 'diaphragm' */
  readonly owner: string;
  readonly id: string;
  /** 'ux', or 'local ux' inside a member. */
  readonly directions: readonly string[];
}

/** The first few of many. */
export interface Places {
  readonly first: readonly Place[];
  readonly more: number;
}

export const ownerName = ({ owner, id }: Place): string => `${owner} "${id}"`;

/** 'node "a" (ux, uz)' */
export const placeText = (place: Place): string => `${ownerName(place)} (${place.directions.join(', ')})`;

export const placeList = ({ first, more }: Places): string =>
  first.map(placeText).join(', ') + (more ? ` and ${more} more places` : '');
