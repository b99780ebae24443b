import * as z from 'zod';
import { PlandeckError } from '../../shared/errors';
import { answerOf } from '../../shared/second-reader/reply';
import { doubtfulIn } from '../../shared/second-reader/doubtful';
import { KINDS_EXPLAINED } from '../../shared/second-reader/prompt';
import { summarizeEffect } from '../../shared/second-reader/report';
import { questionAbout, versionOfText } from '../agent/doubts';
import { dataHome } from '../disk/home';
import type { PlanFolder } from '../folder/types';
import { withinTimeLimit } from '../parser/limits';
import { keepAnswer } from '../second-reader/reread';

const BY = 'your agent';

const span = z.object({
  kind: z.enum(['task', 'decision', 'draft', 'text']),
  line: z.int(),
  endLine: z.optional(z.int()),
});

export const SETTLE_DESCRIPTION = `Says what some lines of a plan are, where Plandeck was unsure. Lines that you do not name stay as they are, and the file is not changed. With no items, it lists the doubtful lines and the version.\n${KINDS_EXPLAINED}\ntext: none of these.`;

export const SETTLE_FIELDS = {
  version: z.optional(z.string().check(z.describe('From the message that named the lines.'))),
  items: z.optional(z.array(span).check(z.describe('Lines count from 1. A draft needs its endLine.'))),
};

/** The agent that wrote a plan is its second reader, for the lines that it names. */
export async function settleLines(
  folder: PlanFolder,
  path: string,
  { version, items = [] }: { version?: string; items?: z.infer<typeof span>[] },
): Promise<object> {
  const [askedAt, text] = [Date.now(), await folder.readText(path)];
  const current = versionOfText(text);
  const questions = (): string[] =>
    withinTimeLimit(path, () => doubtfulIn(text, { path, contract: folder.contract().contract })).map(
      questionAbout,
    );
  if (items.length === 0) return { path, version: current, doubtful: questions() };
  if (version !== current) {
    const cause =
      version === undefined ? 'No version was given' : `${path} has changed since version "${version}"`;
    const advice = `${cause}, so the line numbers may be wrong, and nothing was kept. It is now at version "${current}".`;
    throw new PlandeckError('refused', [advice, ...questions()].join('\n'));
  }
  const answer = { ...answerOf(items, text), isWhole: false };
  const subject = { folder, home: dataHome(), path, isRootChosen: true };
  const { outcome } = await keepAnswer(subject, { text, answer, by: BY, askedAt });
  return { path, version: current, summary: summarizeEffect(outcome, 'this answer'), ...outcome };
}
