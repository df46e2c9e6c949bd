// Messages and questions for the user, which HostLayer shows.

export interface Notice {
  readonly message: string;
  /** A warning stays until it is dismissed. Any other gives way to the next. */
  readonly tone: 'info' | 'warning';
}

export interface Question {
  readonly title: string;
  readonly message: string;
  /** The first is the default. Escape gives the last. */
  readonly answers: readonly string[];
  answer(choice: string): void;
}

const INFO_MILLISECONDS = 4000;

class Notices {
  shown = $state.raw<readonly Notice[]>([]);
  questions = $state.raw<readonly Question[]>([]);

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

export function notify(message: string, tone: Notice['tone'] = 'info'): void {
  const notice = { message, tone };
  notices.shown = [...notices.shown.filter((other) => other.tone === 'warning' && other.message !== message), notice];
  if (tone === 'info') setTimeout(() => notices.dismiss(notice), INFO_MILLISECONDS);
}

export function ask<const Answer extends string>(
  title: string,
  message: string,
  answers: readonly Answer[],
): Promise<Answer> {
  return new Promise((resolve) => {
    const answer = (choice: string): void => {
      notices.questions = notices.questions.filter((other) => other !== question);
      resolve(choice as Answer);
    };
    const question = { title, message, answers, answer };
    notices.questions = [...notices.questions, question];
  });
}

/** Runs the action, and shows its failure under this title. Gives undefined if it failed. */
export async function attempt<Result>(title: string, action: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await action();
  } catch (error) {
    await ask(title, error instanceof Error ? error.message : String(error), ['OK']);
    return undefined;
  }
}
