import { join } from 'node:path';
import { PlandeckError } from '../../shared/errors';
import { readReply } from '../../shared/second-reader/reply';
import { promptFor } from '../../shared/second-reader/prompt';
import { withSecondReading } from '../../shared/second-reader/take';
import type { ReaderReply, ReplyEffect } from '../../shared/second-reader/types';
import { scopeFor, type Origin } from '../contract/corrections/change';
import { changeSecondReading } from '../contract/keep-second-reading';
import type { KeptReading } from '../contract/second-readings';
import type { PlanFolder } from '../folder/types';
import type { Parser } from '../parser/types';
import { ask, type Asking } from './ask';
import type { Reader } from './readers';

/** The plan to read again, with its folder and the data folder. */
export interface PlanToReread extends Pick<Origin, 'home' | 'path' | 'isRootChosen'> {
  folder: PlanFolder;
  /**
   * The parser that applies the answer. That can take seconds, so a window passes a separate one to keep
   * clicks quick.
   */
  parser?: Parser;
}

export interface Kept {
  outcome: ReplyEffect;
  /** The reading that this one replaced, for undo. */
  replaced: KeptReading | null;
}

/** Gives a plan another second reading, or none, and returns the one that it had. */
export async function replaceReading(
  { folder, home, path }: PlanToReread,
  reading: KeptReading | null,
  check: (before: KeptReading | null) => void = () => {},
): Promise<KeptReading | null> {
  const { contract } = withSecondReading(
    { path, contract: folder.contract().contract },
    reading && { ...reading, path },
  );
  // A failure here costs only a highlight or a banner, so it is ignored.
  await folder.acceptReading(path, contract ?? {}).catch(() => {});
  const replaced = await changeSecondReading(home, join(folder.root, path), (before) => {
    check(before);
    return reading;
  });
  await folder.reloadContract();
  return replaced;
}

/**
 * Stores a reader's answer for the `text` that it saw. It is stored by words, so it is safe for any later
 * text.
 */
export async function keepAnswer(
  subject: PlanToReread,
  { text, answer, by, askedAt }: { text: string; answer: ReaderReply; by: string; askedAt: number },
): Promise<Kept> {
  const { folder, home, path, isRootChosen, parser = folder.parser } = subject;
  await folder.reloadContract();
  const taken = await parser.run(
    'takeAnswer',
    text,
    { path, contract: folder.contract().contract },
    answer,
    by,
  );
  if ('refused' in taken) throw new PlandeckError(taken.code, taken.refused);
  const { items, messages, plain } = taken.reading;
  const scope = isRootChosen ? folder.root : scopeFor(home, folder.root);
  const reading = {
    file: join(folder.root, path),
    scope,
    askedAt,
    by: taken.reading.by,
    items,
    messages,
    plain,
  };
  const replaced = await replaceReading(subject, reading, (before) => {
    if (before && before.askedAt > askedAt && before.askedAt <= Date.now())
      throw new PlandeckError('refused', `The answer came too late: ${before.by} has read ${path} since.`);
  });
  return { outcome: taken.outcome, replaced };
}

/** Has a reader read a plan, and keeps what it says. `isStale`: the plan changed meanwhile. */
export async function reread(
  subject: PlanToReread,
  reader: Reader,
  asking: Asking,
): Promise<Kept & { isStale: boolean }> {
  const { folder, path } = subject;
  const [askedAt, text] = [Date.now(), await folder.readText(path)];
  if (text.trim() === '')
    throw new PlandeckError('refused', `${path} is empty, so there is nothing to read.`);
  const answer = readReply(await ask(reader, promptFor(text), asking), text);
  const isStale = (await folder.readText(path)) !== text;
  return { ...(await keepAnswer(subject, { text, answer, by: reader.label, askedAt })), isStale };
}
