import type { JournalEntry } from '../../journal/types';
import {
  changeConversation,
  isAbout,
  isLiving,
  readConversation,
  readConversations,
} from '../../presence/conversations';
import { keepReceipts } from '../../presence/receipts';
import type { PlanNews } from '../news';
import { asksForAction, reportOn, tellNews, type Told } from '../report';
import type { HookContext, ToolCall } from './events';
import { isUnheard, type Heard } from './unheard';

interface Telling {
  /** The report on what is still unheard, and the ids of the actions that a later hook must tell. */
  compose(heard: Heard): { text: string | null; heldBack: Set<string> };
  /** Records that the answers in the composed report were heard. */
  confirm(): Promise<void>;
}

const linesOf = (value: unknown): string[] =>
  typeof value === 'string' ? value.split('\n') : Object.values(Object(value) as object).flatMap(linesOf);

/**
 * Whether the agent already knows of an action: it did it itself with a command, or a wait just returned it.
 */
function isKnownFrom(
  { name = '', command = '', input, result }: ToolCall,
  { intent, target }: JournalEntry,
): boolean {
  if (!JSON.stringify(input).includes(target.id)) return false;
  const verb = /(?:plandeck|\.c?js)\S*\s+(\w+)\s/.exec(command)?.[1];
  if (verb === intent.type) return true;
  if (intent.type !== 'decide' || !(verb === 'wait' || name.endsWith('wait_for_answer'))) return false;
  const asJson = `"answer":${JSON.stringify(intent.answer)}`;
  return linesOf(result).some((line) => line.trim() === intent.answer || line.includes(asJson));
}

/** An answer counts as heard once the conversation that asked has heard it, or any other if that one has gone. */
async function confirmAnswers(context: HookContext, entries: JournalEntry[]): Promise<void> {
  const marks = entries.filter(({ intent }) => intent.type === 'decide' || intent.type === 'undecide');
  if (marks.length === 0) return;
  const own = readConversation(context).asked;
  const anyones = readConversations(context.home)
    .filter((conversation) => conversation.root === context.root && isLiving(conversation))
    .flatMap(({ asked }) => asked);
  const counts = (entry: JournalEntry): boolean =>
    own.some((question) => isAbout(question, entry)) || !anyones.some((question) => isAbout(question, entry));
  const answers = marks.filter((entry) => entry.intent.type === 'decide' && counts(entry));
  await keepReceipts(
    context.home,
    answers.map(({ id }) => id),
  );
  if (own.length === 0) return;
  await changeConversation(context, ({ asked }) => ({
    asked: asked.map((question) => {
      const last = marks.findLast((entry) => isAbout(question, entry));
      return last ? { ...question, isAnswered: last.intent.type === 'decide' } : question;
    }),
  }));
}

export async function prepareTelling(context: HookContext, news: PlanNews[]): Promise<Telling> {
  const all = await tellNews(context.root, news);
  let delivered: Told[] = [];

  function choose(unheard: Told[]): { text: string | null; heldBack: Told[] } {
    const fresh = unheard.filter(
      ({ entry }) => context.moment !== 'tool' || !isKnownFrom(context.tool, entry),
    );
    if (fresh.length === 0) return { text: null, heldBack: [] };
    // An agent that was already kept from stopping once is not kept again just for a tick.
    if (context.moment === 'stop' && context.wasKeptGoing && !fresh.some(asksForAction))
      return { text: null, heldBack: fresh };
    const { text, leftOut } = reportOn(context.root, fresh);
    return { text, heldBack: leftOut.filter(asksForAction) };
  }

  return {
    compose(heard) {
      const unheard = all.filter(({ entry }) => isUnheard(entry, heard));
      const { text, heldBack } = choose(unheard);
      delivered = unheard.filter((each) => !heldBack.includes(each));
      return { text, heldBack: new Set(heldBack.map(({ entry }) => entry.id)) };
    },
    confirm: () =>
      confirmAnswers(
        context,
        delivered.map(({ entry }) => entry),
      ),
  };
}
