// The interface's typed client for its host, the same on the desktop and in a browser.
export { analyse, liveStudy } from './analyses';
export { addCommands } from './commands.svelte';
export type { Command } from './menus';
export { call, on, type CallOptions } from './connection';
export { pickFiles, saveExport, savePdf } from './files';
export { ask, attempt, notify } from './notices.svelte';
export { hostStart, preference, startHost } from './start.svelte';
