import { readFile, rename } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod/mini';
import { writeAtomic } from '../disk/atomic';
import { codeOf, fault, isMissing } from '../disk/faults';

const VERSION = 1;

export const settingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  alwaysOnTop: z.boolean(),
  notify: z.boolean(),
  polling: z.boolean(),
});

const windowSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().check(z.positive()),
  height: z.int().check(z.positive()),
  maximized: z.boolean(),
});

// Loose, so that a field which a later release adds is written back.
const storedSchema = z.looseObject({
  version: z.literal(VERSION),
  theme: z._default(settingsSchema.shape.theme, 'system'),
  alwaysOnTop: z._default(z.boolean(), false),
  notify: z._default(z.boolean(), false),
  polling: z._default(z.boolean(), false),
  recentFolders: z._default(z.array(z.string()), []),
  lastFolder: z._default(z.nullable(z.string()), null),
  window: z._default(z.nullable(windowSchema), null),
});

type StoredSettings = z.infer<typeof storedSchema>;
export type WindowBounds = z.infer<typeof windowSchema>;

/** What the app remembers between runs, in settings.json. */
export interface Preferences {
  current(): StoredSettings;
  /** What was wrong with the file when it was loaded. */
  readonly notice: string | null;
  /** The change holds for this run even when it cannot be saved, in which case this throws. */
  update(change: Partial<StoredSettings>): Promise<void>;
  /** Resolves once no change is waiting to be written. */
  saved(): Promise<unknown>;
}

type SettingsFile = { stored: StoredSettings } | { flaw: 'damaged' | 'newer' | 'unreadable' };

const defaults = (): StoredSettings => storedSchema.parse({ version: VERSION });

async function read(file: string): Promise<SettingsFile> {
  try {
    const json = JSON.parse((await readFile(file, 'utf8')).replace(/^\uFEFF/, ''));
    return json.version > VERSION ? { flaw: 'newer' } : { stored: storedSchema.parse(json) };
  } catch (error) {
    if (isMissing(error)) return { stored: defaults() };
    return { flaw: codeOf(error) ? 'unreadable' : 'damaged' };
  }
}

async function explain(file: string, flaw: string): Promise<string> {
  if (flaw === 'damaged') {
    const kept = file.replace(/\.json$/, `.damaged-${Date.now()}.json`);
    const moved = await rename(file, kept).then(
      () => true,
      () => false,
    );
    return `Your settings were damaged, so the defaults are in use. The old file is kept as ${moved ? kept : file}.`;
  }
  const cause = flaw === 'newer' ? 'is from a newer Plandeck' : 'cannot be read';
  return `${file} ${cause}. It is left as it is, and changes to your settings last only until you quit.`;
}

export async function loadPreferences(home: string): Promise<Preferences> {
  const file = path.join(home, 'settings.json');
  const first = await read(file);
  let stored = 'stored' in first ? first.stored : defaults();
  let saving: Promise<unknown> = Promise.resolve();

  // The window and `plandeck serve` may share the file, so a change is laid over what it holds now.
  async function save(change: Partial<StoredSettings>): Promise<void> {
    const latest = await read(file);
    if (!('stored' in latest)) return;
    try {
      await writeAtomic(file, `${JSON.stringify({ ...latest.stored, ...change }, null, 2)}\n`);
    } catch (cause) {
      throw fault(`Cannot save the settings to ${file}`, cause);
    }
  }

  return {
    current: () => stored,
    saved: () => saving,
    notice: 'flaw' in first ? await explain(file, first.flaw) : null,
    update(change) {
      stored = { ...stored, ...change };
      const saved = saving.then(() => save(change));
      saving = saved.catch(() => {});
      return saved;
    },
  };
}
