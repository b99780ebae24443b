import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { localDay } from '../../shared/days';

const templates = import.meta.glob<string>('../../assets/demo/**/*.md', {
  query: '?raw',
  import: 'default',
});

/** The demo's second folder stands beside the first, with this at the end of its name. */
const WEBSITE = '-website';

const FORMATS = {
  date: localDay,
  long: (day: Date) => day.toLocaleDateString('en-US', { dateStyle: 'full' }),
  short: (day: Date) => day.toLocaleDateString('en-US', { month: 'short', day: 'numeric' }),
};

type Template = [source: string, load: () => Promise<string>];

const daysBefore = (today: Date, days: string): Date =>
  new Date(today.getFullYear(), today.getMonth(), today.getDate() - Number(days), 12);

export function isDemo(root: string, home: string): boolean {
  return path.dirname(root) === path.join(home, 'demo');
}

/** The demo's folders, when `root` is one of them. */
export function demoFoldersWith(root: string, home: string): string[] {
  if (!isDemo(root, home)) return [];
  const first = root.endsWith(WEBSITE) ? root.slice(0, -WEBSITE.length) : root;
  return [first, first + WEBSITE];
}

export const nameOfDemo = (root: string): string =>
  root.endsWith(WEBSITE) ? 'Demo: website' : 'Demo: ferries';

/** Gives the demo's first folder. Each day gets a copy of its own, so clicks last the day and no copy is ever overwritten. */
export async function prepareDemo(home: string, today = new Date()): Promise<string> {
  const root = path.join(home, 'demo', localDay(today));
  const all = Object.entries(templates);
  const isOfWebsite = ([source]: Template): boolean => source.includes('/demo/website/');
  await copy(
    all.filter((each) => !isOfWebsite(each)),
    root,
    today,
  );
  await copy(all.filter(isOfWebsite), root + WEBSITE, today);
  return root;
}

async function copy(files: Template[], root: string, today: Date): Promise<void> {
  if (existsSync(root)) return;
  await mkdir(path.dirname(root), { recursive: true, mode: 0o700 });
  const staging = await mkdtemp(`${root}-`);
  try {
    for (const [source, load] of files) {
      const name = source
        .replace(/^.*\/assets\/demo\/(notes\/|website\/)?/, '')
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
}
