import { fileStem } from '../project';

/** "Tower - Modes.csv" */
export const exportName = (title: string, extension: string): string =>
  `${fileStem()} - ${title.replace(/[\\/:*?"<>|]/g, '-')}.${extension}`;
