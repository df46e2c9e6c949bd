// All that the sandboxed page is given: one channel of bytes each way, and the path of a dropped file.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge } from '../service/contract';
import { CHANNEL } from './addresses';

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(CHANNEL, message),
  listen: (receive) => void ipcRenderer.on(CHANNEL, (_event, message: Uint8Array) => receive(message)),
  // Before Electron 29 there is no webUtils, and the File has the path itself.
  pathOf: (file) => webUtils?.getPathForFile(file as File) ?? (file as { path?: string }).path ?? '',
};
contextBridge.exposeInMainWorld('modeshift', bridge);
