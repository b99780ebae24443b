import { isLiving, readConversation } from '../../presence/conversations';
import { onFlaw } from '../../store/flaws';
import type { Flaw } from '../../store/types';
import { LONGEST_REPORT } from '../quoting';
import { SUBMITS_PLAN, type HookContext, type Moment } from './events';
import { takeNews } from './tell-news';
import { trackPermission, trackState, trackSubagent, trackWrite, withSubagent } from './tracking';
import { heardMemory } from './unheard';
import { textWrittenBy, writtenFiles } from './written-files';

// The agent waits for every hook, and most have nothing to say. So code that reads plans is imported only
// when needed.

type Paragraphs = (string | null)[];
type Responder = (context: HookContext) => Promise<Paragraphs | void>;

async function checkWrites(context: HookContext): Promise<string | null> {
  const paths = writtenFiles(context);
  if (paths.length === 0) return null;
  // A subagent's write is tracked too, since the main agent waits for the questions in it.
  await trackWrite(context, paths, textWrittenBy(context.tool));
  const faults = await (await import('./after-write')).afterWrite(context, paths);
  // A hook's reply is cut at a set length, and the doubts can wait for the write that mends the faults.
  if (faults !== null && faults.length > LONGEST_REPORT / 4) return faults;
  const doubts = await (await import('./ask-about-doubts')).askAboutDoubts(context, paths);
  return [faults, doubts].filter(Boolean).join('\n\n');
}

/**
 * The handover is fetched first. It may take seconds, and news once taken would be lost if the hook then
 * timed out.
 */
async function catchUp(context: HookContext): Promise<Paragraphs> {
  const isNew = heardMemory(context).recall() === null;
  return [isNew ? await (await import('./hand-over')).handOver(context) : null, await takeNews(context)];
}

async function beforePrompt(context: HookContext): Promise<Paragraphs> {
  await trackState(context, 'working');
  return catchUp(context);
}

async function atStart(context: HookContext): Promise<Paragraphs> {
  // A conversation also starts when it has been compacted, which can happen in the middle of its work.
  const known = readConversation(context);
  await trackState(context, isLiving(known) ? known.state : 'stopped');
  return catchUp(context);
}

async function afterTool(context: HookContext): Promise<Paragraphs> {
  await trackState(context, 'working');
  const onTool = await (context.tool.name === SUBMITS_PLAN
    ? (await import('./plan-review')).afterApproval(context)
    : checkWrites(context));
  // A hook's reply is cut at a set length, and the news can wait for the next one.
  return [onTool, (onTool?.length ?? 0) > LONGEST_REPORT / 2 ? null : await takeNews(context)];
}

async function beforeStop(context: HookContext): Promise<Paragraphs> {
  const conversation = readConversation(context);
  if (Object.keys(conversation.wrote).length > 0)
    await (await import('./questions')).trackQuestions(context, conversation);
  const news = await takeNews(context);
  await trackState(context, news ? 'working' : 'stopped');
  return [news];
}

const FOR_MAIN_AGENT: Partial<Record<Moment, Responder>> = {
  start: atStart,
  prompt: beforePrompt,
  tool: afterTool,
  stop: beforeStop,
  permission: trackPermission,
  idle: (context) => trackState(context, 'stopped'),
  end: (context) => trackState(context, 'ended'),
};

/** A subagent hears only of its own writes. It would end without passing the user's news on. */
const FOR_SUBAGENT: Partial<Record<Moment, Responder>> = {
  tool: (context) => trackSubagent(context).then(async () => [await checkWrites(context)]),
  permission: trackPermission,
};

/** Keeps track of the conversation, and gives what it should be told now. Empty when there is nothing. */
export async function respond(event: HookContext): Promise<string> {
  const context = await withSubagent(event);
  const flaws: Flaw[] = [];
  const stopHearing = onFlaw((flaw) => flaws.push(flaw));
  const responder = (context.subagent ? FOR_SUBAGENT : FOR_MAIN_AGENT)[context.moment];
  const paragraphs = await responder?.(context).finally(stopHearing);
  // A flaw is no reason to keep an agent from stopping.
  if (paragraphs && flaws.length > 0 && context.moment !== 'stop' && !context.subagent)
    paragraphs.push(await (await import('./flaws')).tellFlaws(context, flaws));
  return (paragraphs ?? []).filter(Boolean).join('\n\n');
}
