import type { Progress } from '../analyses/contract';

const WIDTH = 24;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** On standard error, and only on a terminal. Work that ends within one redraw shows nothing. */
export function progressBar(): { update(progress: Progress): void; clear(): void } {
  let drawnAt = performance.now();
  let isShown = false;
  return {
    update({ stage, fraction }) {
      if (!process.stderr.isTTY || performance.now() - drawnAt < REDRAW_MILLISECONDS) return;
      drawnAt = performance.now();
      isShown = true;
      const bar = '█'.repeat(Math.round(WIDTH * fraction)).padEnd(WIDTH, '░');
      process.stderr.write(`${CLEAR_LINE}${bar} ${String(Math.round(100 * fraction)).padStart(3)}%  ${stage}`);
    },
    clear() {
      if (isShown) process.stderr.write(CLEAR_LINE);
    },
  };
}
