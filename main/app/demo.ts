import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { localDay } from '../../shared/days';

const templates = import.meta.glob<string>('../../assets/demo/**/*.md', {
  query: '?raw',
  import: 'default',
});

const FORMATS = {
  date: localDay,
  long: (day: Date) => day.toLocaleDateString('en-US', { dateStyle: 'full' }),
  short: (day: Date) => day.toLocaleDateString('en-US', { month: 'short', day: 'numeric' }),
};

const daysBefore = (today: Date, days: string): Date =>
  new Date(today.getFullYear(), today.getMonth(), today.getDate() - Number(days), 12);

export function isDemo(root: string, home: string): boolean {
  return path.dirname(root) === path.join(home, 'demo');
}

/** The demo's folders, when `root` is one of them. */
export function demoFoldersWith(root: string, home: string): string[] {
  return isDemo(root, home) ? [root] : [];
}

/** The demo's folder. Each day gets a copy of its own, so clicks last the day and no copy is ever overwritten. */
export async function prepareDemo(home: string, today = new Date()): Promise<string> {
  const root = path.join(home, 'demo', localDay(today));
  if (existsSync(root)) return root;

  await mkdir(path.dirname(root), { recursive: true, mode: 0o700 });
  const staging = await mkdtemp(`${root}-`);
  try {
    for (const [source, load] of Object.entries(templates)) {
      const name = source
        .replace(/^.*\/assets\/demo\/(notes\/)?/, '')
        .replace(/^day-(\d+)/, (_, days) => localDay(daysBefore(today, days)));
      const text = (await load()).replace(
        /\{\{(date|long|short):(-?\d+)\}\}/g,
        (_, format: keyof typeof FORMATS, days) => FORMATS[format](daysBefore(today, days)),
      );
      await mkdir(path.dirname(path.join(staging, name)), { recursive: true });
      await writeFile(path.join(staging, name), text);
    }
    await rename(staging, root);
  } catch (error) {
    await rm(staging, { recursive: true, force: true });
    // Another process may have just made the same copy.
    if (!existsSync(root)) throw error;
  }
  return root;
}
