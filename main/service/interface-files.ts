// The built interface as both hosts serve it, under one content security policy.
import { readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export interface Served {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

/** `connect` is the one address that the page may reach. */
export function pageHeaders(type: string, connect = "'none'"): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `connect-src ${connect}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Type': TYPES[type] ?? 'application/octet-stream',
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
}

/** `root` is the folder that holds build/, and `urlPath` is relative to the page. */
export function interfaceFile(root: string, urlPath: string, connect?: string): Served {
  const folder = join(root, 'build', 'renderer');
  try {
    const path = join(folder, decodeURIComponent(urlPath) || 'index.html');
    if (path.startsWith(folder + sep)) {
      return { status: 200, headers: pageHeaders(extname(path), connect), body: readFileSync(path) };
    }
  } catch {
    // A path that is malformed or names no file is not found either.
  }
  return { status: 404, headers: { 'Content-Type': 'text/plain' }, body: 'Not found.' };
}
