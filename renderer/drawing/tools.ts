import Spring from '@lucide/svelte/icons/activity';
import Pillar from '@lucide/svelte/icons/arrow-down-from-line';
import CircleDot from '@lucide/svelte/icons/circle-dot';
import Pointer from '@lucide/svelte/icons/mouse-pointer-2';
import Slash from '@lucide/svelte/icons/slash';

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
  { tool: 'link', label: 'Link', key: 'L', icon: Spring, help: 'Click the two ends of a spring or dashpot.' },
] as const;
