import { tidy } from '../../model/lists';
import { InputError } from '../../model/problems';
import { weightOf } from '../../model/quantities';
import type { Material, Model, Section } from '../../model/schema';
import type { Units } from '../../model/units';
import { blankModel } from '../blank';
import { gridLines, tributary } from './grid-lines';

export const TRUSS_PATTERNS = ['Pratt', 'Howe', 'Warren'] as const;

export interface TrussOptions {
  readonly units: Units;
  readonly panels: readonly number[];
  readonly depth: number;
  readonly pattern: (typeof TRUSS_PATTERNS)[number];
  readonly material: Material;
  readonly chord: Section;
  readonly web: Section;
  /** Per length of span, carried by the lower chord's nodes. */
  readonly deckMass: number;
}

/** A pin-jointed plane truss with parallel chords, on a pin and a roller. Lower nodes are L0…, upper nodes U1…. */
export function trussModel({ units, panels, depth, pattern, material, chord, web, deckMass }: TrussOptions): Model {
  const count = panels.length;
  if (count < 2) throw new InputError({ code: 'editing.tooFewPanels' });
  const xs = gridLines(panels);
  const upper = pattern === 'Warren' ? panels.map((width, i) => tidy(xs[i] + width / 2)) : xs.slice(1, -1);
  const model = blankModel('plane', units);
  const bar = (section: string, from: string, to: string): void => {
    model.members.push({ id: from + to, from, to, section, material: material.id, type: 'truss' });
  };

  for (let i = 0; i < count; i++) bar('chord', `L${i}`, `L${i + 1}`);
  for (let i = 1; i < upper.length; i++) bar('chord', `U${i}`, `U${i + 1}`);
  if (pattern === 'Warren') {
    for (let i = 1; i <= count; i++) for (const foot of [i - 1, i]) bar('web', `L${foot}`, `U${i}`);
  } else {
    bar('chord', 'L0', 'U1');
    bar('chord', `L${count}`, `U${count - 1}`);
    for (let i = 1; i < count; i++) bar('web', `L${i}`, `U${i}`);
    // Pratt diagonals fall towards midspan, so that gravity puts them in tension; Howe diagonals rise.
    for (let i = 1; i < count - 1; i++) {
      const falls = i < count / 2 === (pattern === 'Pratt');
      bar('web', `L${falls ? i + 1 : i}`, `U${falls ? i : i + 1}`);
    }
  }

  const deck = xs
    .map((_, i) => ({ node: `L${i}`, mass: tidy(deckMass * tributary(panels, i)) }))
    .filter(({ mass }) => mass > 0);
  return {
    ...model,
    title: `${count}-panel ${pattern} truss`,
    materials: [material],
    sections: [
      { ...chord, id: 'chord' },
      { ...web, id: 'web' },
    ],
    nodes: [
      ...xs.map((x, i) => ({ id: `L${i}`, x, z: 0 })),
      ...upper.map((x, i) => ({ id: `U${i + 1}`, x, z: depth })),
    ],
    supports: [
      { node: 'L0', fix: ['ux', 'uz'] },
      { node: `L${count}`, fix: ['uz'] },
    ],
    massSources: deck.length ? [{ case: 'gravity' }] : [],
    loadCases: [
      {
        id: 'gravity',
        selfWeight: 1,
        nodal: deck.map(({ node, mass }) => ({ node, fz: -tidy(weightOf(mass, units)) })),
      },
    ],
    groups: [{ id: 'study', members: [model.members[count >> 1].id] }],
    damping: { type: 'modal', ratio: 0.02 },
  };
}
