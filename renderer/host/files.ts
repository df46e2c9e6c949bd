// Files that the user picks to read, or saves as exports.
import type { FileFilter, NamedBytes } from '../../main/service/contract';
import { bridge, call } from './connection';

export async function readFile(file: File): Promise<NamedBytes> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Empty when the user cancels. */
export function pickFiles(title: string, filters: FileFilter[], { several = false } = {}): Promise<NamedBytes[]> {
  if (bridge) return call('pickFiles', title, filters, several);
  const extensions = filters.flatMap((filter) => filter.extensions);
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: several });
  if (!extensions.includes('*')) input.accept = extensions.map((extension) => `.${extension}`).join();
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(Promise.all([...(input.files ?? [])].map(readFile)));
    input.click();
  });
}

/** Asks where on the desktop, and downloads in a browser. False when the user cancels. */
export async function saveExport(name: string, content: string | Uint8Array): Promise<boolean> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const extension = name.slice(name.lastIndexOf('.') + 1);
  if (bridge) return call('saveExport', { name, bytes }, [{ name: extension.toUpperCase(), extensions: [extension] }]);
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return true;
}

/** Prints a self-contained page, without its scripts: to a PDF file on the desktop, by the print dialog in a browser. */
export async function savePdf(name: string, html: string): Promise<boolean> {
  if (bridge) return saveExport(name, await call('printToPdf', html));
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: html, hidden: true });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  frame.contentWindow?.addEventListener('afterprint', () => frame.remove());
  frame.contentWindow?.print();
  return true;
}
