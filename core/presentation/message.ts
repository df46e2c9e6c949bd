// A warning or a refusal is a code with values: plain data, which crosses processes and can be tested for.
// It is worded here alone, by the host that shows it.
import * as AREAS from './messages';
import type { Quote } from './phrases';

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Wordings = Intersection<(typeof AREAS)[keyof typeof AREAS]>;

const WORDINGS: Wordings = Object.assign({}, ...Object.values(AREAS));

export type MessageCode = keyof Wordings;
type Values<Wording> = Wording extends () => string
  ? unknown
  : Wording extends (values: infer V, quote: Quote) => string
    ? V
    : never;

export type MessageOf<Code extends MessageCode> = { readonly code: Code } & Values<Wordings[Code]>;
export type Message = { [Code in MessageCode]: MessageOf<Code> }[MessageCode];

/** Names the place and the fix. */
export function worded(message: Message): string {
  return (WORDINGS[message.code] as (values: unknown, quote: Quote) => string)(message, worded as Quote);
}

export const hasCode = <Code extends MessageCode>(
  message: Message,
  code: Code,
): message is Extract<Message, { code: Code }> => message.code === code;

/** Each message once, in the order of its first appearance. */
export const distinct = (messages: readonly Message[]): Message[] => [
  ...new Map(messages.map((message) => [JSON.stringify(message), message])).values(),
];

export const without = (code: MessageCode, messages: readonly Message[]): Message[] =>
  messages.filter((message) => !hasCode(message, code));
