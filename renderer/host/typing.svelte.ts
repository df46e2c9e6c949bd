// Text that has been typed into a field but has not yet reached the model.
import { tick } from 'svelte';
import { on } from 'svelte/events';

const NOT_TEXT = ['range', 'checkbox', 'radio', 'button', 'color', 'file'];

export const isTextField = (target: unknown): target is HTMLInputElement | HTMLTextAreaElement =>
  target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && !NOT_TEXT.includes(target.type));

let field = $state.raw<HTMLElement>();

export const isTyping = (): boolean => field !== undefined;

/** Returns the function that stops watching. */
export function watchTyping(): () => void {
  // A field that is being removed loses focus in mid-render, when state may not be written.
  const set = (next?: HTMLElement): void => queueMicrotask(() => (field = next));
  const first = { capture: true };
  const stops = [
    on(window, 'input', ({ target }) => set(isTextField(target) ? target : undefined), first),
    on(window, 'focusout', () => set(), first),
    on(window, 'keydown', ({ key, isComposing }) => /^(Enter|Escape)$/.test(key) && !isComposing && set(), first),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Fields commit when they lose focus, so a save first takes it from them. */
export async function commitTyping(): Promise<void> {
  const typedIn = field;
  typedIn?.blur();
  await tick();
  typedIn?.focus();
}
