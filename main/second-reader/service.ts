import * as z from 'zod/mini';
import type { ReaderOffer, SecondReaderCalls } from '../../shared/api/second-reader';
import { localDay } from '../../shared/days';
import { PlandeckError } from '../../shared/errors';
import type { PlanFolder } from '../folder/types';
import type { Service } from '../service';
import { PRESETS, readerFor } from './readers';
import type { Runs } from './runs';
import { readReaderSettings, saveChoice } from './settings';

const plan = z.object({ path: z.string() });

/** One choice holds for every open folder, and each has a service of its own. */
const choiceListeners = new Set<() => Promise<void>>();

function offerOf(choice: string): ReaderOffer {
  const { label, destination, command } = readerFor(choice);
  return { choice, label, destination, command };
}

export const secondReaderService: Service<SecondReaderCalls> = (context) => {
  const { home } = context;
  /** The code that reads is loaded at its first use. */
  let loaded: { folder: PlanFolder; runs: Promise<Runs> } | null = null;
  let watching: Promise<() => void> | null = null;

  function runsIn(folder = context.folder()): Promise<Runs> {
    if (loaded?.folder !== folder) {
      const runs = import('./runs').then(
        ({ Runs }) => new Runs(folder, home, (run) => context.emit('secondReader.run', run)),
      );
      loaded = { folder, runs };
    }
    return loaded.runs;
  }

  async function watchIfWanted(folder: PlanFolder | null): Promise<void> {
    const earlier = watching;
    watching =
      folder && readReaderSettings(home).automaticSince !== null
        ? Promise.all([import('./new-plans'), runsIn(folder)]).then(([{ readNewPlans }, runs]) =>
            readNewPlans(folder, home, runs),
          )
        : null;
    (await earlier)?.();
  }

  context.onFolder((folder) => {
    async function followChoice(): Promise<void> {
      await watchIfWanted(folder);
      if (readReaderSettings(home).choice === null) await (await loaded?.runs)?.cancelAll();
    }
    choiceListeners.add(followChoice);
    void watchIfWanted(folder);
    return async () => {
      choiceListeners.delete(followChoice);
      await watchIfWanted(null);
      await (await loaded?.runs)?.cancelAll();
    };
  });

  /** No request can name a command to run, since a page shows untrusted text. */
  function allowed(choice: string): string {
    const saved = readReaderSettings(home);
    if (readerFor(choice).isPreset || [saved.ownCommand, saved.choice].includes(choice)) return choice;
    const cause = choice.startsWith('ollama:')
      ? 'That is not the name of a model. Give one as `ollama list` prints it.'
      : 'A command of your own is set with `plandeck reread FILE --with COMMAND --save`.';
    throw new PlandeckError('invalid', cause);
  }

  return {
    'secondReader.settings': {
      request: z.null(),
      run() {
        const { choice, ownCommand, automaticSince } = readReaderSettings(home);
        const own = choice !== null && !readerFor(choice).isPreset ? choice : ownCommand;
        const offers = [...Object.keys(PRESETS), ...(own === null ? [] : [own])].map(offerOf);
        return { choice, isAutomatic: automaticSince !== null, offers };
      },
    },
    'secondReader.describe': {
      request: z.object({ choice: z.string() }),
      run: ({ choice }) => offerOf(allowed(choice)),
    },
    'secondReader.choose': {
      request: z.object({ choice: z.nullable(z.string()), isAutomatic: z.boolean() }),
      async run({ choice, isAutomatic }) {
        await saveChoice(home, choice === null ? null : allowed(choice), isAutomatic ? localDay() : null);
        await Promise.all([...choiceListeners].map((listener) => listener()));
        return null;
      },
    },
    'secondReader.start': {
      request: plan,
      async run({ path }) {
        const { choice } = readReaderSettings(home);
        if (choice === null) throw new PlandeckError('refused', 'The second reader is off.');
        await context.folder().resolve(path);
        void (await runsIn()).start(path, readerFor(choice), false);
        return null;
      },
    },
    'secondReader.cancel': {
      request: plan,
      run: async ({ path }) => (await runsIn()).cancel(path).then(() => null),
    },
    'secondReader.running': { request: z.null(), run: async () => (await loaded?.runs)?.list() ?? [] },
    'secondReader.forget': { request: plan, run: async ({ path }) => (await runsIn()).forget(path) },
    'secondReader.revert': {
      request: z.object({ change: z.string() }),
      run: async ({ change }) => (await runsIn()).revert(change).then(() => null),
    },
  };
};
