import type { SetAside } from '../../shared/api/archive';
import { messageOf } from '../../shared/errors';
import { dataHome } from '../disk/home';
import { openFolder } from '../folder/index';
import type { PlanFolder } from '../folder/types';
import { Archive } from './archive';
import { readSetAside } from './set-aside';

const PROGRESS_EVERY = 50;

interface ReadArchive {
  archive: Archive;
  setAside: SetAside;
  /** Closed, so it can be listed but not changed. */
  folder: PlanFolder;
}

/** A folder's archive, fully indexed on this thread, for a command. */
export async function readArchive(given: string, everyFile = false): Promise<ReadArchive> {
  const folder = await openFolder(given, { home: dataHome() });
  try {
    const { root, dataDir } = folder;
    const { contract, rules, problem } = folder.contract();
    if (problem) console.error(`plandeck: ${problem} The built-in vocabulary is used.`);

    const archive = await Archive.open({ root, dataDir, contract, rules, everyFile });
    await folder.followMoves(await archive.check());
    await indexAll(archive);
    const setAside = await readSetAside(dataDir).catch((error: unknown) => {
      console.error(`plandeck: ${messageOf(error)}`);
      return {};
    });
    return { archive, setAside, folder };
  } finally {
    await folder.close();
  }
}

async function indexAll(archive: Archive): Promise<void> {
  const showsProgress = process.stderr.isTTY && archive.backlog > PROGRESS_EVERY;
  while (await archive.indexNext()) {
    if (showsProgress && archive.backlog % PROGRESS_EVERY === 0) {
      process.stderr.write(`\r\x1b[K${archive.backlog > 0 ? `Reading plans: ${archive.backlog} to go` : ''}`);
    }
  }
  for (const plan of archive.plans()) if (plan.problem) console.error(`plandeck: ${plan.problem}`);
}
