// Calls and events over either transport: the desktop's preload bridge, or a WebSocket to the browser host.
import { decodeMessage, encodeMessage } from '../../core/formats/wire';
import { InputError } from '../../core/model/problems';
import { worded, type Message } from '../../core/presentation/message';
import type { Progress } from '../../main/analyses/contract';
import type { ClientMessage, DesktopBridge, Events, HostMessage, Methods } from '../../main/service/contract';

export interface CallOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

interface Pending extends CallOptions {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export const bridge = (globalThis as { modeshift?: DesktopBridge }).modeshift;

const LOST: Message = { code: 'hosts.connectionLost' };
const pending = new Map<number, Pending>();
const events = new EventTarget();
let lastId = 0;
let transport: ((message: Uint8Array<ArrayBuffer>) => void) | undefined;

function receive(message: HostMessage): void {
  if ('event' in message) return void events.dispatchEvent(new CustomEvent(message.event, { detail: message.payload }));
  const call = pending.get(message.id);
  if ('progress' in message) return call?.onProgress?.(message.progress);
  pending.delete(message.id);
  if (!('failure' in message)) return call?.resolve(message.result);
  const { message: text, reason, problems } = message.failure;
  call?.reject(reason ? new InputError(reason, problems) : new Error(text));
}

function connect(): (message: Uint8Array<ArrayBuffer>) => void {
  const receiveBytes = (bytes: Uint8Array): void => receive(decodeMessage(bytes) as HostMessage);
  if (bridge) {
    bridge.listen(receiveBytes);
    return bridge.send;
  }
  const socket = new WebSocket(new URL('service', location.href).href.replace(/^http/, 'ws'));
  const failAll = (): void => [...pending.keys()].forEach((id) => receive({ id, failure: { message: worded(LOST) } }));
  socket.binaryType = 'arraybuffer';
  socket.onmessage = ({ data }) => receiveBytes(new Uint8Array(data));
  socket.onclose = () => {
    failAll();
    receive({ event: 'notice', payload: LOST });
  };
  return (message) => {
    if (socket.readyState === WebSocket.CONNECTING) socket.addEventListener('open', () => socket.send(message));
    else if (socket.readyState === WebSocket.OPEN) socket.send(message);
    else failAll();
  };
}

const send = (message: ClientMessage): void => (transport ??= connect())(encodeMessage(message));

/** Gives undefined at once when the signal aborts. */
export function request(method: keyof Methods, args: unknown[], options: CallOptions = {}): Promise<unknown> {
  if (options.signal?.aborted) return Promise.resolve(undefined);
  const id = ++lastId;
  const cancel = (): void => {
    receive({ id });
    send({ id, cancel: true });
  };
  options.signal?.addEventListener('abort', cancel);
  return new Promise((resolve, reject) => {
    pending.set(id, { ...options, resolve, reject });
    // In a list, JSON would turn an omitted argument into null.
    send({ id, method, args: args.slice(0, args.map((arg) => arg !== undefined).lastIndexOf(true) + 1) });
  }).finally(() => options.signal?.removeEventListener('abort', cancel));
}

export function call<Name extends keyof Methods>(
  method: Name,
  ...args: Parameters<Methods[Name]>
): Promise<ReturnType<Methods[Name]>> {
  return request(method, args) as Promise<ReturnType<Methods[Name]>>;
}

/** Returns the function that stops listening. */
export function on<Name extends keyof Events>(event: Name, listener: (payload: Events[Name]) => void): () => void {
  const forward = (received: Event): void => listener((received as CustomEvent<Events[Name]>).detail);
  events.addEventListener(event, forward);
  return () => events.removeEventListener(event, forward);
}
