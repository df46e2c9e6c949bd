import type { SheetName } from '../../core/model/sheets/sheets';

export const shownTable = $state<{ name: SheetName }>({ name: 'nodes' });
