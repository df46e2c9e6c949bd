// Choosing a project's path: by the system's dialog on the desktop, and by PathDialog in a browser.
import type { FileFilter } from '../../main/service/contract';
import { bridge, call } from '../host/connection';

export interface PathRequest {
  readonly action: 'Open' | 'Save';
  readonly title: string;
  /** A name or path to start from. */
  readonly suggestion: string;
  readonly filters: FileFilter[];
}

class PathDialogState {
  request = $state.raw<PathRequest & { answer(path?: string): void }>();
}

export const pathDialog = new PathDialogState();

/** Undefined when the user cancels. */
export function choosePath(request: PathRequest): Promise<string | undefined> {
  const { action, title, suggestion, filters } = request;
  if (bridge) return call(`choosePathTo${action}`, title, suggestion, filters);
  return new Promise((resolve) => {
    const answer = (path?: string): void => {
      pathDialog.request = undefined;
      resolve(path);
    };
    pathDialog.request = { ...request, answer };
  });
}
