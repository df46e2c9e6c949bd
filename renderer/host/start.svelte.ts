// What the host tells the interface at the start, and the preferences that it keeps between runs.
import type { Json } from '../../core/model/project';
import type { Start } from '../../main/service/contract';
import { call } from './connection';

let start = $state.raw<Start>({ version: '', platform: '', preferences: {}, modelFilters: [] });
const changed = $state<Record<string, Json>>({});

/** Await this before mounting, so that the first paint has the user's preferences. */
export async function startHost(): Promise<void> {
  start = await call('start');
}

export const hostStart = (): Start => start;

/** A reactive value that is remembered between runs. One stored with another type gives way to the fallback. */
export function preference<Value extends Json>(key: string, fallback: Value): { value: Value } {
  return {
    get value() {
      const stored = (changed as Record<string, unknown>)[key] ?? start.preferences[key];
      return typeof stored === typeof fallback ? (stored as Value) : fallback;
    },
    set value(value) {
      changed[key] = value;
      // A preference that cannot be stored still holds for this run.
      call('setPreference', key, value).catch(() => {});
    },
  };
}

export const isMac = (): boolean => start.platform === 'darwin';
