import { expect, test } from 'vitest';
import { windowPlace } from '../../../main/desktop/window-place';

const laptop = { x: 0, y: 25, width: 1366, height: 743 };
const monitor = { x: 1366, y: 0, width: 2560, height: 1440 };
const onMonitor = { x: 2000, y: 100, width: 1800, height: 1000, maximized: true };

test('a window opens where it was left', () => {
  expect(windowPlace(onMonitor, [laptop, monitor])).toEqual(onMonitor);
});

test('one left on a screen that has gone fits the screen that is there', () => {
  expect(windowPlace(onMonitor, [laptop])).toEqual({ ...laptop, maximized: true });
});

test.each([undefined, { x: 'left' }])('with %j remembered, it is centred', (remembered) => {
  expect(windowPlace(remembered, [monitor])).toEqual({ x: 1926, y: 270, width: 1440, height: 900, maximized: false });
});
