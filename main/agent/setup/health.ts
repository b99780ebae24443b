import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AGENT_NAMES, type AgentName, type ConnectionProblem } from '../../../shared/api/setup';
import { messageOf } from '../../../shared/errors';
import { inFirstCheckout } from '../hooks/checkout';
import { AGENTS } from './agents';
import { changeAgentSettings, editsOf } from './index';
import { findCliOnPath, findStarters, nodeOnPath } from './install';
import { isCurrentLauncher, parseLocalSettings, type LocalSettings } from './launcher-files';
import { LAUNCHERS, LOCAL_SETTINGS, startersNamedIn, type Starter } from './launcher-names';

type Problem = Omit<ConnectionProblem, 'agent'>;

/** A hook of ours, as an earlier release wrote it. */
const EARLIER_HOOK = /(?:plandeck|cli\.js)\S* hook --folder /;
/** The command line that an earlier release named by its full path. */
const NAMED_CLI = /"((?:\/|[A-Z]:\\)[^"']*dist[\\/]+main[\\/]+cli\.js)"/;

const broken = (cause: string): Problem => ({ isBroken: true, cause });

async function readLocal(root: string): Promise<LocalSettings | null> {
  return parseLocalSettings(await editsOf(root).read(LOCAL_SETTINGS));
}

/**
 * Checks that the launcher can find Plandeck. It runs nothing, since the folder may have come from anyone.
 */
async function problemOfLauncher(root: string, home: string, used: Starter[]): Promise<Problem | null> {
  const missing = [LAUNCHERS.node, ...used.map((each) => LAUNCHERS[each])].find(
    (name) => !existsSync(join(root, name)),
  );
  if (missing) return broken(`its hooks run ${missing}, which is missing`);
  // A window that was started from the Dock has a shorter PATH than the agent, so it cannot tell that Node is missing.
  if (used.some((each) => each !== 'node' && !findStarters().includes(each)))
    return broken('it was set up for another operating system');
  const recorded = [await readLocal(root), await readLocal(inFirstCheckout(root))].filter(
    (each) => each?.cli,
  );
  const local = recorded.find((each) => existsSync(each?.cli ?? ''));
  if (!local && !(findCliOnPath() && nodeOnPath()))
    return broken(
      recorded[0] ? `Plandeck is no longer at ${recorded[0].cli}` : 'it has not been set up on this computer',
    );
  if (local?.data && local.data !== home) return broken(`it uses another data folder, ${local.data}`);
  return isCurrentLauncher(await editsOf(root).read(LAUNCHERS.node))
    ? null
    : { isBroken: false, cause: `${LAUNCHERS.node} is from an earlier version` };
}

async function problemOf(root: string, home: string, agent: AgentName): Promise<Problem | null> {
  const edits = editsOf(root);
  const texts = await Promise.all(AGENTS[agent].settings.map(([name]) => edits.read(name).catch(() => null)));
  const settings = texts.join('\n');
  const used = startersNamedIn(settings);
  if (used.length === 0 && !EARLIER_HOOK.test(settings)) return null;
  const cli = NAMED_CLI.exec(settings)?.[1];
  if (cli && !existsSync(cli)) return broken(`Plandeck is no longer at ${cli}`);
  const problem = used.length > 0 ? await problemOfLauncher(root, home, used) : null;
  if (problem) return problem;
  await changeAgentSettings(edits, agent, [...used, ...findStarters()]);
  const [outdated] = edits.list();
  return outdated
    ? { isBroken: false, cause: `${outdated.name} differs from what this version writes` }
    : null;
}

/** What is wrong with each agent's connection to a folder. An agent that was never connected has no problem. */
export async function checkConnections(root: string, home: string): Promise<ConnectionProblem[]> {
  const problems: ConnectionProblem[] = [];
  for (const agent of AGENT_NAMES) {
    const problem = await problemOf(root, home, agent).catch((error: unknown) =>
      broken(messageOf(error).replace(/^Cannot change (.*)\. Nothing was written\.$/, '$1')),
    );
    if (problem) problems.push({ agent, ...problem });
  }
  return problems;
}
