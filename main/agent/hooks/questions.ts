import { relative } from 'node:path';
import { withSlashes } from '../../disk/paths';
import { changeConversation, type Conversation, type Question } from '../../presence/conversations';
import { readForAgent } from '../reading';
import type { HookContext } from './events';

const MOST_QUESTIONS = 100;

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

/** The open decisions of a plan. Null when it cannot be read, or is a note, whose questions are not put to the user. */
async function openQuestionsIn(root: string, file: string): Promise<Question[] | null> {
  const path = withSlashes(relative(root, file));
  try {
    const open = (await readForAgent(root, path)).decisions.filter(({ answer }) => answer === null);
    if (open.length > 0 && !(await (await import('../listing')).isPlan(root, path))) return null;
    return open.map(({ id, question }) => ({ file, id, text: question }));
  } catch {
    return null;
  }
}

/** Works out which open decisions the conversation wrote in the turn that ends now. */
export async function trackQuestions(context: HookContext, { wrote, asked }: Conversation): Promise<void> {
  let questions = asked;
  for (const [file, added] of Object.entries(wrote)) {
    const open = await openQuestionsIn(context.root, file);
    if (!open) continue;
    const letters = added === null ? null : lettersOf(added);
    const isOwn = ({ id, text }: Question): boolean =>
      letters === null || letters.includes(lettersOf(text)) || asked.some((earlier) => earlier.id === id);
    const stays = (earlier: Question): boolean =>
      earlier.file !== file || (earlier.isAnswered === true && !open.some(({ id }) => id === earlier.id));
    questions = [...questions.filter(stays), ...open.filter(isOwn)];
  }
  await changeConversation(context, () => ({ wrote: {}, asked: questions.slice(-MOST_QUESTIONS) }));
}
