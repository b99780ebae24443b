import { rmdir } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { AGENT_NAMES, type AgentName, type SetupPreview, type SetupRequest } from '../../../shared/api/setup';
import { NAME_OF_WORK } from '../../contract/classes/vocabulary';
import { writeChanges, type Rewrite } from '../../contract/files';
import { CONTRACT_FILE } from '../../contract/file-name';
import { digest } from '../../disk/digest';
import { withSlashes } from '../../disk/paths';
import { checkoutOf } from '../hooks/checkout';
import { AGENTS } from './agents';
import { Edits } from './edits';
import { findInstall, findStarters } from './install';
import { addInstructions, removeInstructions } from './instructions';
import { addLauncher, LAUNCHER_FILES, parseLocalSettings, removeLauncher } from './launcher-files';
import { LOCAL_SETTINGS, startersNamedIn, type Starter } from './launcher-names';
import { keepPlans, keepsPlans } from './plan-mode';

export interface Setup extends SetupPreview {
  changes: Rewrite[];
}

const CODEX_READS_BYTES = 32 * 1024;
const FIRST_PROMPTS = {
  daily:
    "Write today's plan in this folder, in the form that your instructions give under daily plans. First ask me what is on my plate. Put what only I can settle under decisions, with options and your recommendation, and draft the messages that I need to send.",
  work: 'Plan the next piece of work in the form that your instructions give under plans. First ask me what it is. Put what only I can settle under decisions, with options and your recommendation.',
};
const FILE_NAMES = [
  CONTRACT_FILE,
  ...LAUNCHER_FILES,
  ...Object.values(AGENTS).flatMap(({ instructions, settings }) => [
    ...instructions,
    ...settings.map(([name]) => name),
  ]),
];

export const editsOf = (root: string): Edits => new Edits(root, FILE_NAMES);

/** Adds an agent's hooks and MCP entry or brings them up to date. With null `starters`, it takes them out. */
export async function changeAgentSettings(
  edits: Edits,
  agent: AgentName,
  starters: Starter[] | null,
): Promise<void> {
  const inRepository = withSlashes(relative(checkoutOf(edits.root) ?? edits.root, edits.root));
  const connection = starters && { prefix: inRepository && `${inRepository}/`, starters };
  for (const [name, setting] of AGENTS[agent].settings)
    await edits.change(name, (text) => setting(text, connection));
}

/** The starters that any agent's settings name. */
async function startersInUse(edits: Edits): Promise<Starter[]> {
  const names = AGENT_NAMES.flatMap((agent) => AGENTS[agent].settings.map(([name]) => name));
  const texts = await Promise.all(names.map((name) => edits.read(name).catch(() => null)));
  return startersNamedIn(texts.join('\n'));
}

async function disconnect(edits: Edits, agent: AgentName): Promise<Pick<Setup, 'notes' | 'prompt'>> {
  await removeInstructions(edits, agent);
  await changeAgentSettings(edits, agent, null);
  if ((await startersInUse(edits)).length === 0) await removeLauncher(edits);
  return { notes: [], prompt: '' };
}

async function connect(
  edits: Edits,
  home: string,
  { agent, review, keepsPlans: wantsPlansKept }: SetupRequest,
): Promise<Pick<Setup, 'notes' | 'prompt' | 'planMode'>> {
  const notes = [AGENTS[agent].nextStep];
  const { name, newPlans } = await addInstructions(edits, agent);
  const prompt = FIRST_PROMPTS[newPlans.includes(NAME_OF_WORK) ? 'work' : 'daily'];
  if (agent === 'codex' && Buffer.byteLength((await edits.read(name)) ?? '') > CODEX_READS_BYTES) {
    notes.push(
      `Codex reads only the first 32 KiB of ${name}. Move Plandeck’s blocks up, or raise project_doc_max_bytes.`,
    );
  }
  await changeAgentSettings(edits, agent, findStarters());
  await addLauncher(edits, findInstall(home), await startersInUse(edits), review);
  if (agent !== 'claude') return { notes, prompt };

  const wereKept = await keepsPlans(edits);
  if (wantsPlansKept) await keepPlans(edits, newPlans);
  const isReviewed = parseLocalSettings(await edits.read(LOCAL_SETTINGS))?.review === true;
  return { notes, prompt, planMode: { isReviewed, wereKept } };
}

/** Works out what connects an agent to the folder `root`, or takes that out. It writes nothing. */
export async function planSetup(root: string, home: string, request: SetupRequest): Promise<Setup> {
  const edits = editsOf(root);
  const told = await (request.remove ? disconnect(edits, request.agent) : connect(edits, home, request));
  const changes = edits.list();
  return { changes, ...told, version: digest(JSON.stringify(changes)) };
}

export async function applySetup(root: string, { changes }: Setup): Promise<void> {
  await writeChanges(changes);
  const emptied = changes.filter(({ after }) => after === null).map(({ name }) => dirname(name));
  // Removing a link or a folder that is not empty fails, which is intended.
  for (const folder of emptied) if (folder !== '.') await rmdir(join(root, folder)).catch(() => {});
}
