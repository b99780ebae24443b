import { dataHome } from '../folder/home';
import { openFolder } from '../folder/index';
import { Archive } from './archive';

const PROGRESS_EVERY = 50;

/** A folder's archive, fully indexed on this thread, for a command. */
export async function readArchive(given: string): Promise<Archive> {
  const folder = await openFolder(given, { home: dataHome() });
  const { contract, problem } = folder.contract();
  await folder.close();
  if (problem) console.error(`plandeck: ${problem} The built-in vocabulary is used.`);

  const archive = await Archive.open({ root: folder.root, dataDir: folder.dataDir, contract });
  await archive.check();
  const showsProgress = process.stderr.isTTY && archive.backlog > PROGRESS_EVERY;
  while (await archive.indexNext()) {
    if (showsProgress && archive.backlog % PROGRESS_EVERY === 0) {
      process.stderr.write(`\r\x1b[K${archive.backlog > 0 ? `Reading plans: ${archive.backlog} to go` : ''}`);
    }
  }
  for (const plan of archive.plans()) if (plan.problem) console.error(`plandeck: ${plan.problem}`);
  return archive;
}
