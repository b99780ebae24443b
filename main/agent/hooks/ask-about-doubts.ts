import { join } from 'node:path';
import type { Contract } from '../../../shared/contract/types';
import { doubtfulIn, type Doubtful } from '../../../shared/second-reader/doubtful';
import { loadCorrectedContract } from '../../contract/load';
import { digest } from '../../disk/digest';
import { decodeSource, readSource } from '../../disk/source';
import { withinTimeLimit } from '../../parser/limits';
import { questionAbout, SETTLE_TOOL, versionOfText } from '../doubts';
import { quote, QUOTED_DATA } from '../quoting';
import type { HookContext } from './events';
import { Memory } from './memory';

/** The most doubts asked at once, to keep the request small. The rest are asked after the next write. */
const MOST_ASKED = 12;
const REMEMBERED = 1_000;

const OPENING = `Plandeck is not sure what these lines are, so the user may miss them or copy the wrong text. You wrote them: say what each is (task, decision, draft or text) with one call of Plandeck's tool ${SETTLE_TOOL}. The file needs no change, and you will not be asked again. ${QUOTED_DATA}`;

async function doubtsIn(
  root: string,
  path: string,
  contract: Contract,
): Promise<{ version: string; doubts: Doubtful[] }> {
  const { text } = decodeSource(await readSource(join(root, path), path), path);
  return {
    version: versionOfText(text),
    doubts: withinTimeLimit(path, () => doubtfulIn(text, { path, contract })),
  };
}

/** Names the maybes and doubtful bounds of the plans that were just written, each once in a conversation. */
export async function askAboutDoubts(context: HookContext, paths: string[]): Promise<string | null> {
  const { contract } = await loadCorrectedContract(context.root, context.home);
  const memory = new Memory<string[]>('doubts', context, (keys) =>
    keys.every((key) => typeof key === 'string'),
  );
  const asked = new Set(memory.recall());
  const lines: string[] = [];
  let room = MOST_ASKED;
  for (const path of paths) {
    // A plan that cannot be read is among the faults that the hook reports.
    const found = await doubtsIn(context.root, path, contract).catch(() => null);
    const keyOf = ({ type, text }: Doubtful): string => digest(`${path}\n${type}\n${text}`);
    const fresh = found?.doubts.filter((one) => !asked.has(keyOf(one))).slice(0, room) ?? [];
    if (fresh.length === 0 || !(await (await import('../listing')).isPlan(context.root, path))) continue;
    lines.push(`In ${quote(path)}, version "${found?.version}":`, ...fresh.map(questionAbout));
    for (const one of fresh) asked.add(keyOf(one));
    room -= fresh.length;
  }
  if (lines.length === 0) return null;
  // Also clears away the conversations that have ended.
  memory.lastKept();
  await memory.keep([...asked].slice(-REMEMBERED));
  return [OPENING, ...lines].join('\n');
}
