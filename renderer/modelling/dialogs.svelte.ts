import type { OperationName } from './operations';

/** The dialog that is open. */
export const modelling = $state<{ dialog?: 'template' | 'examples' | 'meshCheck' | OperationName }>({});
