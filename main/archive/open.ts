import { existsSync } from 'node:fs';
import { localDay } from '../../shared/days';
import { dataHome } from '../disk/home';
import { openFolder } from '../folder/index';
import type { PlanFolder } from '../folder/types';
import { OpenItems } from '../open-items/model';
import { readRelations } from '../open-items/relations';
import { readSetAside } from '../open-items/set-aside';
import { Archive } from './archive';

const PROGRESS_EVERY = 50;

export interface ReadArchiveOptions {
  /** Notes count as plans too. */
  everyFile?: boolean;
  today?: string;
  home?: string;
  /** Nothing is said of files that cannot be read. */
  isQuiet?: boolean;
  /**
   * The user did not name this folder, so no first index is saved: that would mark it as one they have
   * opened.
   */
  isGuessed?: boolean;
}

interface ReadArchive {
  archive: Archive;
  /** The folder is already closed, so it can be listed but not changed. */
  folder: PlanFolder;
}

/** A folder's archive, fully indexed on this thread, for a command. */
export async function readArchive(given: string, options: ReadArchiveOptions = {}): Promise<ReadArchive> {
  const { everyFile, home = dataHome(), isQuiet } = options;
  const folder = await openFolder(given, { home });
  try {
    const { root, dataDir } = folder;
    const { contract, rules, problem } = folder.contract();
    if (problem && !isQuiet) console.error(`plandeck: ${problem} The built-in vocabulary is used.`);

    const isReadOnly = options.isGuessed && !existsSync(dataDir);
    const archive = await Archive.open({ root, home, dataDir, contract, rules, everyFile, isReadOnly });
    await folder.followMoves(await archive.check());
    await indexAll(archive);
    for (const plan of isQuiet ? [] : archive.plans())
      if (plan.problem) console.error(`plandeck: ${plan.problem}`);
    return { archive, folder };
  } finally {
    await folder.close();
  }
}

/** A folder's open items as they are now, for a command, a hook or MCP. The window has the same model. */
export async function readOpenItems(given: string, options: ReadArchiveOptions = {}): Promise<OpenItems> {
  const { today = localDay() } = options;
  const { archive, folder } = await readArchive(given, options);
  const model = new OpenItems(folder.root);
  model.setChoices(readSetAside(folder.dataDir), readRelations(folder.dataDir));
  do model.setFiles(archive.itemFiles(model.reach(today)));
  while (model.lookFurther(today));
  return model;
}

async function indexAll(archive: Archive): Promise<void> {
  const showsProgress = process.stderr.isTTY && archive.backlog > PROGRESS_EVERY;
  while (await archive.indexNext()) {
    if (showsProgress && archive.backlog % PROGRESS_EVERY === 0) {
      process.stderr.write(`\r\x1b[K${archive.backlog > 0 ? `Reading plans: ${archive.backlog} to go` : ''}`);
    }
  }
}
