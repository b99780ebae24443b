import { expect, test } from 'vitest';
import { placeWindow } from './placement';

const laptop = { x: 0, y: 25, width: 1440, height: 875 };
const monitor = { x: -2560, y: 0, width: 2560, height: 1440 };
const docked = { x: -420, y: 0, width: 420, height: 1400 };

test('a window returns to where it was', () => {
  expect(placeWindow({ ...docked, maximized: false }, [laptop, monitor])).toEqual(docked);
});

test('a window whose screen has gone is centred, at a size that fits', () => {
  expect(placeWindow({ ...docked, maximized: false }, [laptop])).toEqual({ width: 420, height: 800 });
});

test('a window whose title bar is out of reach is centred', () => {
  const above = { x: 100, y: -300, width: 800, height: 600, maximized: false };
  expect(placeWindow(above, [laptop])).toEqual({ width: 800, height: 600 });
});
