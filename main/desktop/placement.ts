import type { WindowBounds } from '../app/preferences';

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const DEFAULT_SIZE = { width: 1280, height: 800 };
/** How much of the title bar must be on a screen for the user to take hold of it. */
const GRIP = 40;

function canBeReached(bounds: Area, screen: Area): boolean {
  const overlap = Math.min(bounds.x + bounds.width, screen.x + screen.width) - Math.max(bounds.x, screen.x);
  return overlap >= GRIP && bounds.y > screen.y - GRIP && bounds.y <= screen.y + screen.height - GRIP;
}

/** Where the window was, unless that screen is gone. With no x and y, Electron centres it. */
export function placeWindow(remembered: WindowBounds | null, screens: Area[]): Partial<Area> {
  if (!remembered) return DEFAULT_SIZE;
  const { x, y, width, height } = remembered;
  if (screens.some((screen) => canBeReached(remembered, screen))) return { x, y, width, height };
  return { width: Math.min(width, DEFAULT_SIZE.width), height: Math.min(height, DEFAULT_SIZE.height) };
}
