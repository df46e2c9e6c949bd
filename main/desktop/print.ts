// HTML to PDF, in a hidden window that runs no script.
import { randomUUID } from 'node:crypto';
import { BrowserWindow } from 'electron';
import { pageHeaders } from '../service/interface-files';
import { PRINTS } from './addresses';

/** Chromium fills in the classes. */
const FOOTER =
  '<div style="display:flex;justify-content:space-between;width:100%;margin:0 10mm 4mm;font:8px sans-serif;color:#5f6b7c">' +
  '<span class="title"></span><span><span class="pageNumber"></span> / <span class="totalPages"></span></span></div>';

const pages = new Map<string, string>();

export function pageToPrint(url: string): Response {
  return new Response(pages.get(url), { status: pages.has(url) ? 200 : 404, headers: pageHeaders('.html') });
}

export async function printToPdf(html: string): Promise<Uint8Array> {
  const url = PRINTS + randomUUID();
  const window = new BrowserWindow({ show: false, webPreferences: { javascript: false, sandbox: true } });
  pages.set(url, html);
  try {
    await window.loadURL(url);
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      printBackground: true,
      preferCSSPageSize: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
    });
  } finally {
    pages.delete(url);
    window.destroy();
  }
}
