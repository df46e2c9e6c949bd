import { worded, type Message } from '../presentation/message';
import { LIST_NOUNS, type ListName } from './schema';

export type Path = readonly (string | number)[];

export interface Problem {
  /** Where in the model: ['members', 3, 'section']. Empty for the model as a whole. */
  readonly path: Path;
  /** Names the place and the fix. */
  readonly message: string;
}

/** The user's input cannot be used. Hosts show the message as it stands, never a stack trace. */
export class InputError extends Error {
  constructor(
    readonly reason: Message,
    readonly problems: readonly Problem[] = [],
  ) {
    super(worded(reason));
    this.name = 'InputError';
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

export function refusal(problems: readonly Problem[]): InputError {
  const heading = problems.length === 1 ? 'The model has a problem:' : `The model has ${problems.length} problems:`;
  return new InputError([heading, ...problems.map(({ message }) => `  - ${message}`)].join('\n'), problems);
}

export function valueAt(document: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<string | number, unknown> | undefined)?.[key], document);
}

/** A path in the user's words: 'Member "c1", releases.to'. */
export function placeName(document: unknown, path: Path): string {
  const [list, index] = path;
  const fields = (rest: Path): string =>
    rest.map((key, at) => (typeof key === 'number' ? ` entry ${key + 1}` : at ? `.${key}` : key)).join('');
  if (typeof index !== 'number' || !Object.hasOwn(LIST_NOUNS, list)) return path.length ? fields(path) : 'The model';

  const noun = LIST_NOUNS[list as ListName].replace(/^./, (letter) => letter.toUpperCase());
  const label = (field: string): string | undefined => {
    const value = valueAt(document, [list, index, field]);
    return (typeof value === 'string' && value) || typeof value === 'number' ? `"${value}"` : undefined;
  };
  const entry = label('id') ?? (label('node') ? `at node ${label('node')}` : `number ${index + 1}`);
  return `${noun} ${entry}${path.length > 2 ? `, ${fields(path.slice(2))}` : ''}`;
}
