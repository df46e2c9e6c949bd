// What an import did not carry over exactly, with the objects that each thing touches.
import type { Message } from '../../presentation/message';

/** `note` is for what is carried over as the program has it, but may surprise. */
export const EFFECTS = ['leftOut', 'approximated', 'note'] as const;
export type Effect = (typeof EFFECTS)[number];

export interface LedgerEntry {
  readonly effect: Effect;
  /** Says what, without a count. */
  readonly what: Message;
  /** Of distinct objects; 0 for what concerns the whole model. */
  readonly count: number;
  /** The first few of their names. */
  readonly examples: readonly string[];
}

const EXAMPLES = 5;

export class Ledger {
  private readonly lines = new Map<string, { effect: Effect; what: Message; objects: Set<string> }>();

  leftOut(what: Message, object?: string): void {
    this.add('leftOut', what, object);
  }

  approximated(what: Message, object?: string): void {
    this.add('approximated', what, object);
  }

  note(what: Message, object?: string): void {
    this.add('note', what, object);
  }

  entries(): LedgerEntry[] {
    const lines = [...this.lines.values()];
    return EFFECTS.flatMap((effect) => lines.filter((line) => line.effect === effect)).map(
      ({ effect, what, objects }) => ({ effect, what, count: objects.size, examples: [...objects].slice(0, EXAMPLES) }),
    );
  }

  private add(effect: Effect, what: Message, object?: string): void {
    const key = effect + JSON.stringify(what);
    const line = this.lines.get(key) ?? { effect, what, objects: new Set<string>() };
    this.lines.set(key, line);
    if (object !== undefined) line.objects.add(object);
  }
}
