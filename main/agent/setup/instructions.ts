import type { AgentName } from '../../../shared/api/setup';
import { IMPORTS_AGENTS_MD, NEW_CONTRACT } from '../../contract/beginning';
import { fillBlock, findBlocks, withoutBlocks } from '../../contract/blocks';
import { CONTRACT_FILE } from '../../contract/file-name';
import { DAILY_FILES } from '../../contract/classes/vocabulary';
import { CHANGE_CLASSES, GUIDE_TITLES, guideTitle } from '../../contract/registry';
import { CLASS_NAMES, type ContractFile } from '../../contract/schema';
import { parseContractFile } from '../../contract/validate';
import { AGENTS } from './agents';
import type { Edits, NewText } from './edits';
import { JsonText } from './json-text';
import { inferNewPlans } from './new-plans';

/**
 * Records the agents for which setup added the blocks. They are removed with the last of those agents, and
 * blocks that the user added never are.
 */
const SIGNATURE = /(?:\r?\n)?^<!-- Added by plandeck setup for: (.*?) -->\r?\n?/m;
const IMPORT = '@AGENTS.md\n';
/** The instruction files that can import AGENTS.md. */
const IMPORTERS = ['CLAUDE.md', 'GEMINI.md'];

function signers(text: string): string[] {
  return SIGNATURE.exec(text)?.[1]?.split(', ') ?? [];
}

function signed(text: string, agents: string[]): string {
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  const signature =
    agents.length > 0 ? `${ending}<!-- Added by plandeck setup for: ${agents.join(', ')} -->${ending}` : '';
  if (SIGNATURE.test(text)) return text.replace(SIGNATURE, signature);
  return text + (text.endsWith('\n') ? '' : ending) + signature;
}

async function firstExisting(edits: Edits, names: string[]): Promise<string> {
  for (const name of names) if ((await edits.read(name))?.trim()) return name;
  return names.at(-1) ?? '';
}

/** The file that this agent really reads. */
async function chooseFile(edits: Edits, agent: AgentName): Promise<string> {
  const name = await firstExisting(edits, AGENTS[agent].instructions);
  if (!IMPORTERS.includes(name) || (await edits.read('AGENTS.md')) === null) return name;
  // A new instruction file imports the existing AGENTS.md, which it would otherwise hide.
  await edits.change(name, (text) => text ?? signed(IMPORT, [agent]));
  return IMPORTS_AGENTS_MD.test((await edits.read(name)) ?? '') ? 'AGENTS.md' : name;
}

/** Gives the name of the file that holds the instructions, and where they say that new plans go. */
export async function addInstructions(
  edits: Edits,
  agent: AgentName,
): Promise<{ name: string; newPlans: string }> {
  const name = await chooseFile(edits, agent);
  const inferred = await inferNewPlans(edits.root);
  let contract: ContractFile = NEW_CONTRACT;
  await edits.change(CONTRACT_FILE, (text) => {
    if (text !== null) contract = parseContractFile(text);
    const json = new JsonText(text ?? `${JSON.stringify(NEW_CONTRACT, null, 2)}\n`);
    if (contract.newPlans === undefined && inferred !== DAILY_FILES) {
      contract = { ...contract, newPlans: inferred };
      json.set(['newPlans'], inferred);
    }
    for (const path of CLASS_NAMES.map((className) => ['targets', className])) {
      const targets = json.list(path);
      if (!targets.includes(name)) json.set([...path, targets.length], name);
    }
    return json.text;
  });
  await edits.change(name, (given) => {
    const title = guideTitle(contract);
    const oldTitle = GUIDE_TITLES.find((each) => given?.startsWith(each) && signers(given).length > 0);
    const text = given?.trim() ? (oldTitle ? given.replace(oldTitle, title) : given) : title;
    const isUsersOwn = findBlocks(text).size > 0 && signers(text).length === 0;
    const start = isUsersOwn ? text : signed(text, [...new Set(signers(text)).add(agent)]);
    return CLASS_NAMES.reduce(
      (filled, each) => fillBlock(filled, each, CHANGE_CLASSES[each](contract)),
      start,
    );
  });
  return { name, newPlans: contract.newPlans ?? DAILY_FILES };
}

export async function removeInstructions(edits: Edits, agent: AgentName): Promise<void> {
  for (const name of new Set([...AGENTS[agent].instructions, 'AGENTS.md'])) {
    const agents = signers((await edits.read(name)) ?? '');
    if (!agents.includes(agent)) continue;
    const others = agents.filter((other) => other !== agent);
    await edits.change(name, (text) => {
      const rest = signed(others.length > 0 ? (text ?? '') : withoutBlocks(text ?? ''), others);
      return [...GUIDE_TITLES, IMPORT].includes(rest) ? { bare: '' } : rest;
    });
    if (others.length > 0) continue;
    const inferred = await inferNewPlans(edits.root);
    await edits.change(CONTRACT_FILE, (text) => text && withoutTarget(text, name, inferred));
  }
}

function withoutTarget(text: string, name: string, inferredNewPlans: string): NewText {
  parseContractFile(text);
  const json = new JsonText(text);
  for (const path of CLASS_NAMES.map((className) => ['targets', className])) {
    const index = json.list(path).indexOf(name);
    if (index >= 0) json.remove([...path, index]);
  }
  if (!json.get(['targets']) && json.get(['newPlans']) === inferredNewPlans) json.remove(['newPlans']);
  return json.holdsOnly(NEW_CONTRACT) ? { bare: json.text } : json.text;
}
