// A warning or a refusal is a code with values: plain data, which crosses processes and can be tested for.
// It is worded here alone, by the host that shows it.
import { BUCKLING } from './messages/buckling';
import { COMMAND_LINE } from './messages/command-line';
import { DAMPING } from './messages/damping';
import { DESIGN } from './messages/design';
import { EDITING } from './messages/editing';
import { FIELDS } from './messages/fields';
import { FILES } from './messages/files';
import { FRAME3DD } from './messages/frame3dd';
import { HOSTS } from './messages/hosts';
import { IMPORTS } from './messages/imports';
import { MATRIX_FILES } from './messages/matrix-files';
import { MODEL } from './messages/model';
import { PARAMETERS } from './messages/parameters';
import { REANALYSIS } from './messages/reanalysis';
import { RECORDS } from './messages/records';
import { RESPONSE } from './messages/response';
import { ROOTS } from './messages/roots';
import { SCREENS } from './messages/screens';
import { SOLVERS } from './messages/solvers';
import { STRUCTURE } from './messages/structure';
import { STUDIES } from './messages/studies';
import type { Quote } from './phrases';

/** Each code begins with the name of its file, so no two collide. */
const WORDINGS = {
  ...BUCKLING,
  ...COMMAND_LINE,
  ...DAMPING,
  ...DESIGN,
  ...EDITING,
  ...FIELDS,
  ...FILES,
  ...FRAME3DD,
  ...HOSTS,
  ...IMPORTS,
  ...MATRIX_FILES,
  ...MODEL,
  ...PARAMETERS,
  ...REANALYSIS,
  ...RECORDS,
  ...RESPONSE,
  ...ROOTS,
  ...SCREENS,
  ...SOLVERS,
  ...STRUCTURE,
  ...STUDIES,
};

type Wordings = typeof WORDINGS;
export type MessageCode = keyof Wordings;
type Values<Wording> = Wording extends () => string
  ? unknown
  : Wording extends (values: infer V, quote: Quote) => string
    ? V
    : never;

export type MessageOf<Code extends MessageCode> = { readonly code: Code } & Values<Wordings[Code]>;
export type Message = { [Code in MessageCode]: MessageOf<Code> }[MessageCode] | string;

/** Names the place and the fix. */
export function worded(message: Message): string {
  if (typeof message === 'string') return message;
  return (WORDINGS[message.code] as (values: unknown, quote: Quote) => string)(message, worded as Quote);
}

export const hasCode = <Code extends MessageCode>(message: Message, code: Code): message is Message & MessageOf<Code> =>
  typeof message !== 'string' && message.code === code;

/** Each message once, in the order of its first appearance. */
export const distinct = (messages: readonly Message[]): Message[] => [
  ...new Map(messages.map((message) => [JSON.stringify(message), message])).values(),
];

export const without = (code: MessageCode, messages: readonly Message[]): Message[] =>
  messages.filter((message) => !hasCode(message, code));
