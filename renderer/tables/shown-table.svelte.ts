import type { SheetName } from '../../core/editing/sheets/sheets';

export const shownTable = $state<{ name: SheetName }>({ name: 'nodes' });
