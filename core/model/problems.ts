import { worded, type Message } from '../presentation/message';
import { LIST_NOUNS, type ListName } from './schema';

export type Path = readonly (string | number)[];

export interface Problem {
  /** Where in the model: ['members', 3, 'section']. Empty for the model as a whole. */
  readonly path: Path;
  /** Names the place and the fix. */
  readonly message: string;
}

/** A problem that keeps its code. */
export interface Finding extends Problem {
  readonly reason: Message;
}

export const findingAt = (path: Path, reason: Message): Finding => ({ path, message: worded(reason), reason });

/** The user's input cannot be used. Hosts show the message as it stands, never a stack trace. */
export class InputError extends Error {
  readonly reason: Message;

  /** Plain text is for scripts. */
  constructor(
    reason: Message | string,
    readonly problems: readonly Problem[] = [],
  ) {
    const coded: Message = typeof reason === 'string' ? { code: 'hosts.scriptText', text: reason } : reason;
    super(worded(coded));
    this.name = 'InputError';
    this.reason = coded;
  }
}

/** Quotes the action's refusal in another message, which usually adds the place. */
export function quotingRefusal<Result>(quoting: (said: Message) => Message, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(quoting(error.reason), error.problems) : error;
  }
}

/** The message of the InputError that the action throws, if it does. */
export function inputProblem(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export const refusal = (findings: readonly Finding[]): InputError =>
  new InputError({ code: 'model.problems', said: findings.map(({ reason }) => reason) }, findings);

export function valueAt(document: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<string | number, unknown> | undefined)?.[key], document);
}

/** A path in a model, which is worded 'Member "c1", releases.to'. */
export function modelPlace(document: unknown, path: Path): Message {
  const [list, index] = path;
  if (path.length === 0) return { code: 'model.whole' };
  if (typeof index !== 'number' || !Object.hasOwn(LIST_NOUNS, list)) return { code: 'fields.place', path };
  const label = (field: string): string | undefined => {
    const value = valueAt(document, [list, index, field]);
    return (typeof value === 'string' && value) || typeof value === 'number' ? String(value) : undefined;
  };
  return {
    code: 'model.entry',
    noun: LIST_NOUNS[list as ListName],
    index,
    id: label('id'),
    node: label('node'),
    path: path.slice(2),
  };
}

/** Why an action failed, whether by bad input or by a fault of ours. */
export const reasonOf = (error: unknown): Message =>
  error instanceof InputError
    ? error.reason
    : { code: 'studies.fault', text: error instanceof Error ? error.message : String(error) };
