import { attempt, saveExport } from '../host';
import { exportName } from './export-name';

/** `draw` gives a data URL. */
export function savePng(title: string, draw: () => string): Promise<unknown> {
  return attempt('The picture was not exported', () => {
    const bytes = Uint8Array.from(atob(draw().split(',')[1]), (byte) => byte.charCodeAt(0));
    return saveExport(exportName(title, 'png'), bytes);
  });
}
