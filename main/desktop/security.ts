// What the desktop's pages may load and do: the app's own files, and nothing else.
import { app, protocol, session } from 'electron';
import { interfaceFile } from '../service/interface-files';
import { PAGE, PRINTS, SCHEME } from './addresses';
import { pageToPrint } from './print';

const LOCAL = [`${SCHEME}:`, 'data:', 'blob:', 'devtools:'];
/** For copy and paste in the tables. */
const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

/** Call before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Call once the app is ready. `root` holds build/. */
export function servePages(root: string): void {
  protocol.handle(SCHEME, ({ url }) => {
    if (url.startsWith(PRINTS)) return pageToPrint(url);
    if (!url.startsWith(PAGE)) return new Response(null, { status: 404 });
    const { body, ...head } = interfaceFile(root, new URL(url).pathname.slice(1));
    return new Response(body, head);
  });
  const pages = session.defaultSession;
  const allowed = (permission: string, url = ''): boolean => PERMISSIONS.includes(permission) && url.startsWith(PAGE);
  pages.setPermissionRequestHandler((_page, name, grant, { requestingUrl }) => grant(allowed(name, requestingUrl)));
  pages.setPermissionCheckHandler((_page, name, _origin, { requestingUrl }) => allowed(name, requestingUrl));
  pages.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL.some((start) => url.startsWith(start)) }),
  );
  // The spell checker would download its dictionaries.
  pages.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') pages.setSpellCheckerLanguages([]);
}
