import path from 'node:path';
import * as z from 'zod/mini';
import { messageOf, PlandeckError } from '../../shared/errors';
import { changeStore } from '../store/change';
import { onFlaw } from '../store/flaws';
import { inspectStore } from '../store/read';
import type { Flaw, Store } from '../store/types';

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
  /** Left out until the list is first changed. `listedFolders` reads it. */
  folders: z.optional(z.array(z.string())),
  lastFolder: z._default(z.nullable(z.string()), null),
  window: z._default(z.nullable(windowSchema), null),
});

export type StoredSettings = z.infer<typeof storedSchema>;
export type WindowBounds = z.infer<typeof windowSchema>;

/** A change to the settings. A function is called again with the file's content at the moment of writing. */
type Change = Partial<StoredSettings> | ((latest: StoredSettings) => Partial<StoredSettings>);

const changed = (settings: StoredSettings, change: Change): StoredSettings => ({
  ...settings,
  ...(typeof change === 'function' ? change(settings) : change),
});

export const SETTINGS_FILE = 'settings.json';

/** What the app remembers between runs, in settings.json. */
export interface Preferences {
  current(): StoredSettings;
  /** What was wrong with the file when it was loaded. */
  readonly notice: string | null;
  /** The change holds for this run even when it cannot be saved, in which case this throws. */
  update(change: Change): Promise<void>;
  /** Reloads the list of folders after another process has changed it. */
  reloadFolders(): Promise<void>;
  /** Resolves once no change is waiting to be written. */
  saved(): Promise<unknown>;
}

const settingsIn = (home: string): Store<StoredSettings> => ({
  file: path.join(home, SETTINGS_FILE),
  format: {
    holds: 'Your settings',
    version: VERSION,
    empty: storedSchema.parse({ version: VERSION }),
    parse: (json) => storedSchema.parse(json),
    isIndented: true,
  },
});

/** For a command. Settings that cannot be read are an error, since their list of folders would seem empty. */
export function readSettings(home: string): StoredSettings {
  const { value, flaw } = inspectStore(settingsIn(home));
  if (flaw) throw new PlandeckError('failed', flaw.message);
  return value;
}

export function changeSettings(home: string, change: Change): Promise<StoredSettings> {
  return changeStore(home, settingsIn(home), (latest) => changed(latest, change));
}

/** Replaces damaged settings with the defaults, and returns the notice for the user. */
async function replaceDamaged(home: string, { message }: Flaw): Promise<string> {
  let notice = message;
  const stop = onFlaw((flaw) => (notice = flaw.message));
  await changeStore(home, settingsIn(home), (defaults) => ({ ...defaults })).catch(() => {});
  stop();
  return notice;
}

export async function loadPreferences(home: string): Promise<Preferences> {
  const store = settingsIn(home);
  const { value, flaw } = inspectStore(store);
  let stored = value;
  let saving: Promise<unknown> = Promise.resolve();

  // The window and `plandeck serve` may share the file, so a change is laid over what it holds now.
  async function save(change: Change): Promise<void> {
    // The user was told at the start that these settings are left as they are.
    if (flaw && flaw.kind !== 'damaged') return;
    await changeSettings(home, change).catch((cause: unknown) => {
      throw new PlandeckError('failed', `Cannot save the settings. ${messageOf(cause)}`, { cause });
    });
  }

  return {
    current: () => stored,
    saved: () => saving,
    notice: flaw?.kind === 'damaged' ? await replaceDamaged(home, flaw) : (flaw?.message ?? null),
    async reloadFolders() {
      for (let awaited; awaited !== saving;) await (awaited = saving);
      const latest = inspectStore(store);
      if (!latest.flaw && latest.value.folders) stored = { ...stored, folders: latest.value.folders };
    },
    update(change) {
      stored = changed(stored, change);
      const saved = saving.then(() => save(change));
      saving = saved.catch(() => {});
      return saved;
    },
  };
}
