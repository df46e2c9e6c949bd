// The browser host: the interface over HTTP and the service over a WebSocket, for this user alone.
// It listens on loopback, under a path that holds a token made at launch. A cookie would leak to other local ports.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { LIMITS } from '../../core/model/limits';
import { InputError } from '../../core/model/problems';
import { worded } from '../../core/presentation/message';
import { interfaceFile } from '../service/interface-files';
import { Service, type ServiceOptions } from '../service/service';
import { folderMethods } from './folders';

export interface BrowserHost {
  readonly url: string;
  close(): void;
}

const LOOPBACK = '127.0.0.1';

/** The path after the token, or undefined for a request that is not from our own page. */
function admittedPath(
  { headers: { host, origin }, socket, url = '' }: IncomingMessage,
  prefix: Buffer,
): string | undefined {
  // Another name for this address is how a web site reaches it by DNS rebinding.
  if (host !== `${LOOPBACK}:${socket.localPort}` && host !== `localhost:${socket.localPort}`) return undefined;
  if (origin !== undefined && origin !== `http://${host}`) return undefined;
  const given = Buffer.from(url).subarray(0, prefix.length);
  if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) return undefined;
  return url.slice(prefix.length).split('?')[0];
}

function serveWindow(service: Service, socket: WebSocket): void {
  const connection = service.connect((message) => socket.send(message), folderMethods);
  socket.on('message', (message) => connection.receive(message as Buffer));
  socket.on('close', connection.close).on('error', () => socket.terminate());
}

export async function startBrowserHost(options: ServiceOptions, port = 0): Promise<BrowserHost> {
  const prefix = Buffer.from(`/${randomBytes(24).toString('base64url')}/`);
  const service = new Service(options);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * LIMITS.modelFileBytes });

  const server = createServer((request, response) => {
    const path = admittedPath(request, prefix);
    if (path === undefined)
      return void response.writeHead(403, { 'Content-Type': 'text/plain' }).end(worded({ code: 'hosts.wrongAddress' }));
    if (request.method !== 'GET') return void response.writeHead(405, { Allow: 'GET' }).end();
    const { status, headers, body } = interfaceFile(options.root, path, `ws://${request.headers.host}`);
    response.writeHead(status, headers).end(body);
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admittedPath(request, prefix) !== 'service' || !request.headers.origin) {
      return void socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
    sockets.handleUpgrade(request, socket, head, (opened) => serveWindow(service, opened));
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError({ code: 'hosts.cannotListen', port, isTaken: code === 'EADDRINUSE', systemsWords: message });
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${prefix}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      service.close();
      server.close();
      server.closeAllConnections();
    },
  };
}
