export {
  confirmDiscard,
  fileStem,
  openExample,
  openFile,
  openSource,
  recent,
  save,
  startProject,
} from './actions.svelte';
export { project } from './project.svelte';
