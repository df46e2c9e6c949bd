import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { decodeMessage, encodeMessage } from '../../../core/formats/wire';
import { folderMethods } from '../../../main/browser/folders';
import { startBrowserHost } from '../../../main/browser/server';
import { scratch } from '../../fixtures/scratch';

async function serve() {
  const at = scratch();
  mkdirSync(at('build/renderer'), { recursive: true });
  writeFileSync(at('build/renderer/index.html'), 'the page');
  writeFileSync(at('build/private.js'), 'not for the page');
  const options = { root: at(), dataFolder: at('data'), launchSolver: () => ({ send() {}, kill() {} }) };
  const host = await startBrowserHost(options);
  onTestFinished(host.close);
  const url = new URL(host.url);
  const get = async (path, headers = {}) => {
    const [response] = await once(request(url, { path, headers }).end(), 'response');
    return response.resume();
  };
  const connect = async (path, origin) => {
    const socket = new WebSocket(`ws://${url.host}${path}`, { origin });
    await once(socket, 'open');
    return socket;
  };
  return { url, get, connect, options };
}

test('the page is served on loopback, under a token that each launch makes anew', async () => {
  const { url, get } = await serve();
  const other = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  const page = await get(url.pathname);
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  for (const path of ['/', '/index.html', other.url.pathname]) expect((await get(path)).statusCode).toBe(403);
});

test('another Host or Origin is refused, even with the token', async () => {
  const { url, get } = await serve();
  expect((await get(url.pathname, { Host: `localhost:${url.port}` })).statusCode).toBe(200);
  expect((await get(url.pathname, { Host: `other.invalid:${url.port}` })).statusCode).toBe(403);
  expect((await get(url.pathname, { Origin: 'http://other.invalid' })).statusCode).toBe(403);
});

test('nothing outside the interface’s folder is served', async () => {
  const { url, get } = await serve();
  for (const path of ['../private.js', '..%2Fprivate.js', '%', '%00']) {
    expect((await get(url.pathname + path)).statusCode).toBe(404);
  }
});

test('the service takes the page’s own origin with the token, and no other', async () => {
  const { url, connect } = await serve();
  await expect(connect('/service', url.origin)).rejects.toThrow(/403/);
  await expect(connect(`${url.pathname}service`, 'http://other.invalid')).rejects.toThrow(/403/);
  await expect(connect(`${url.pathname}service`, undefined)).rejects.toThrow(/403/);

  const socket = await connect(`${url.pathname}service`, url.origin);
  const reply = async (message) => {
    socket.send(message);
    return decodeMessage((await once(socket, 'message'))[0]);
  };
  expect(await reply(Buffer.from('x'))).toMatchObject({ event: 'notice' });
  expect(await reply(encodeMessage({ id: 1, method: 'constructor', args: [] }))).toHaveProperty('failure');
  expect(await reply(encodeMessage({ id: 2, method: 'recentFiles', args: [] }))).toEqual({ id: 2, result: [] });
});

test('a port in use is refused with the flag to change', async () => {
  const { url, options } = await serve();
  await expect(startBrowserHost(options, Number(url.port))).rejects.toThrow(/another program is using it.*--port/);
});

test('a folder lists its folders first, in natural order, without hidden files', () => {
  const at = scratch();
  mkdirSync(at('z'));
  for (const name of ['a10.json', 'a9.json', '.hidden']) writeFileSync(at(name), '');
  const { path, entries } = folderMethods.listFolder('gone/new.modeshift', at());
  expect(path).toBe(at());
  expect(entries.map(({ name }) => name)).toEqual(['z', 'a9.json', 'a10.json']);
});
