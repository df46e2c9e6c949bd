// The one service behind every window. A host gives it a transport and its own few methods.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeMessage, encodeMessage } from '../../core/formats/wire';
import { version } from '../../package.json';
import { LiveStudy } from '../solver/live-study';
import { SolverPool } from '../solver/pool';
import type { LaunchSolver, RunOptions } from '../solver/solver';
import type { ClientMessage, Events, HostMessage, Methods, ServiceMethods } from './contract';
import { clearDrafts } from './drafts';
import { listExamples, readExample } from './examples';
import { toFailure } from './failure';
import { MODEL_FILTERS } from './model-files';
import { openProject, saveProject } from './projects';
import { Recovery } from './recovery';
import { Settings } from './settings';

/** Methods as a host writes them: each may be asynchronous, and finds its progress and cancel in `this`. */
export type Handlers<Some> = {
  [Name in keyof Some]: Some[Name] extends (...args: infer Args) => infer Result
    ? (this: RunOptions, ...args: Args) => Result | Promise<Result>
    : never;
};

export interface ServiceOptions {
  /** The folder that holds build/ and examples/. */
  readonly root: string;
  readonly dataFolder: string;
  readonly launchSolver: LaunchSolver;
  /** A file for the first window to open. */
  readonly path?: string;
}

export interface Connection {
  receive(message: Uint8Array): void;
  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): void;
  close(): void;
}

export class Service {
  readonly settings: Settings;
  /** The next window to start opens this file. */
  pathToOpen?: string;
  readonly #pool: SolverPool;

  constructor(private readonly options: ServiceOptions) {
    this.settings = new Settings(options.dataFolder);
    this.pathToOpen = options.path;
    this.#pool = new SolverPool(options.launchSolver);
  }

  /** Serves one window, until its connection is closed. */
  connect(transport: (message: Uint8Array) => void, hostMethods: Partial<Handlers<Methods>>): Connection {
    const calls = new Map<number, AbortController>();
    let open = true;
    const send = (message: HostMessage): void => void (open && transport(encodeMessage(message)));
    const study = new LiveStudy(this.options.launchSolver, () =>
      send({ event: 'notice', payload: { code: 'hosts.solverReplaced' } }),
    );
    const recovery = new Recovery(join(this.options.dataFolder, 'recovery'));
    const methods: Partial<Handlers<Methods>> = { ...this.#methods(study, recovery), ...hostMethods };

    async function answer(message: ClientMessage): Promise<void> {
      const { id } = message;
      if ('cancel' in message) return calls.get(id)?.abort();
      const call = new AbortController();
      calls.set(id, call);
      try {
        if (!Object.hasOwn(methods, message.method)) throw new Error(`This host has no method "${message.method}".`);
        const context: RunOptions = { signal: call.signal, onProgress: (progress) => send({ id, progress }) };
        send({ id, result: await Reflect.apply(methods[message.method]!, context, message.args) });
      } catch (error) {
        if (process.env.MODESHIFT_DEBUG) console.error(error instanceof Error ? error.stack : error);
        send({ id, failure: toFailure(error) });
      } finally {
        calls.delete(id);
      }
    }

    return {
      receive(bytes) {
        const read = async (): Promise<void> => answer(decodeMessage(bytes) as ClientMessage);
        if (open) read().catch(() => send({ event: 'notice', payload: { code: 'hosts.unreadableMessage' } }));
      },
      emit: (event, payload) => send({ event, payload }),
      close() {
        open = false;
        for (const call of calls.values()) call.abort();
        study.close();
        recovery.close();
      },
    };
  }

  close(): void {
    this.#pool.close();
  }

  #methods(study: LiveStudy, recovery: Recovery): Handlers<ServiceMethods> {
    const { settings } = this;
    const pool = this.#pool;
    const examples = join(this.options.root, 'examples');
    return {
      start: () => {
        const path = this.pathToOpen;
        this.pathToOpen = undefined;
        const { preferences } = settings.read();
        return { version, platform: process.platform, preferences, modelFilters: MODEL_FILTERS, path };
      },
      setPreference: (key, value) => settings.setPreference(key, value),
      examples: () => listExamples(examples),
      example: (name) => readExample(examples, name),

      analyse({ name, input }) {
        return pool.run(name, input as never, this);
      },
      openStudy(request) {
        return study.open(request, this);
      },
      askStudy(request, lane) {
        return study.ask(request, lane, this);
      },

      openProject(source, options) {
        const opened = openProject(source, options);
        if ('path' in source) {
          settings.addRecentFile(resolve(source.path));
          clearDrafts(dirname(resolve(source.path)));
        }
        return opened;
      },
      saveProject(project, path, fingerprint) {
        const saved = saveProject(project, path, fingerprint);
        if (saved !== 'changed') settings.addRecentFile(saved.file.path);
        return saved;
      },
      recentFiles: () => settings.read().recentFiles.filter((path) => existsSync(path)),
      clearRecentFiles: () => settings.clearRecentFiles(),
      keepUnsaved: (work) => recovery.keep(work),
      keepUnsavedChange: (patch) => recovery.keepChange(patch),
      unsavedWork: () => recovery.abandoned(),
      recoverUnsaved: (id) => recovery.recover(id),
      discardUnsaved: (id) => recovery.discard(id),
    };
  }
}
