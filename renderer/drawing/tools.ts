import Spring from '@lucide/svelte/icons/activity';
import Pillar from '@lucide/svelte/icons/arrow-down-from-line';
import Wall from '@lucide/svelte/icons/brick-wall';
import CircleDot from '@lucide/svelte/icons/circle-dot';
import Door from '@lucide/svelte/icons/door-open';
import Slab from '@lucide/svelte/icons/layers-2';
import Pointer from '@lucide/svelte/icons/mouse-pointer-2';
import Slash from '@lucide/svelte/icons/slash';
import type { Kind } from '../../core/model/dofs';

export const TOOLS = [
  {
    tool: 'select',
    label: 'Select',
    key: 'V',
    icon: Pointer,
    help: 'Click, or drag a box. Shift adds to the selection.',
  },
  { tool: 'node', label: 'Node', key: 'N', icon: CircleDot, help: 'Click to place a node. One on a member splits it.' },
  { tool: 'member', label: 'Member', key: 'M', icon: Slash, help: 'Click from end to end. Esc ends the chain.' },
  {
    tool: 'column',
    label: 'Column',
    key: 'C',
    icon: Pillar,
    help: 'Click on a plan for a column down to the level below.',
  },
  {
    tool: 'wall',
    label: 'Wall',
    key: 'W',
    icon: Wall,
    help: 'Click its ends on a plan, or its corners on an elevation.',
  },
  { tool: 'slab', label: 'Slab', key: 'F', icon: Slab, help: 'Click a bay of a plan, or the corners of a slab.' },
  { tool: 'opening', label: 'Opening', key: 'O', icon: Door, help: 'Click two opposite corners on a wall or a slab.' },
  { tool: 'link', label: 'Link', key: 'L', icon: Spring, help: 'Click the two ends of a spring or dashpot.' },
] as const;

export type Tool = (typeof TOOLS)[number]['tool'];

/** A plane frame has no plan to draw a column or a slab on. */
export const isOffered = (tool: Tool, kind: Kind): boolean =>
  kind === 'space' || (tool !== 'column' && tool !== 'slab');
