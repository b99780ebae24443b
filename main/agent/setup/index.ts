import { rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { SetupPreview, SetupRequest } from '../../../shared/api/setup';
import { writeChanges, type Rewrite } from '../../contract/files';
import { CONTRACT_FILE } from '../../contract/load';
import { digest } from '../../disk/digest';
import { AGENTS } from './agents';
import { Edits } from './edits';
import { addInstructions, removeInstructions } from './instructions';
import { launchFor } from './launch';

export interface Setup extends SetupPreview {
  changes: Rewrite[];
}

const NO_COMMAND =
  'Hooks and MCP need the plandeck command, which the installed app does not hold. Install it with npm, and run `plandeck setup` in this folder.';
const CODEX_READS_BYTES = 32 * 1024;
const FILE_NAMES = [
  CONTRACT_FILE,
  ...Object.values(AGENTS).flatMap(({ instructions, settings }) => [
    ...instructions,
    ...Object.keys(settings),
  ]),
];

/** Works out what connects an agent to the folder `root`, or takes that out. It writes nothing. */
export async function planSetup(root: string, home: string, { agent, remove }: SetupRequest): Promise<Setup> {
  const { settings, nextStep } = AGENTS[agent];
  const edits = new Edits(root, FILE_NAMES);
  const launch = remove ? null : launchFor(root, home);
  const notes = remove ? [] : [launch ? nextStep : NO_COMMAND];
  if (remove) await removeInstructions(edits, agent);
  else {
    const name = await addInstructions(edits, agent);
    if (agent === 'codex' && Buffer.byteLength((await edits.read(name)) ?? '') > CODEX_READS_BYTES) {
      notes.push(
        `Codex reads only the first 32 KiB of ${name}. Move Plandeck’s blocks up, or raise project_doc_max_bytes.`,
      );
    }
  }
  if (remove || launch) {
    for (const [name, setting] of Object.entries(settings))
      await edits.change(name, (text) => setting(text, launch));
  }
  const changes = edits.list();
  return { changes, notes, version: digest(JSON.stringify(changes)) };
}

export async function applySetup(root: string, { changes }: Setup): Promise<void> {
  await writeChanges(changes);
  const emptied = changes.filter(({ after }) => after === null).map(({ name }) => dirname(name));
  // This fails, as it should, for a link, and for a folder that holds anything else.
  for (const folder of emptied) if (folder !== '.') await rmdir(join(root, folder)).catch(() => {});
}
