import { realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { PlanFile } from '../../shared/api/plans';
import { localDay } from '../../shared/days';
import { messageOf } from '../../shared/errors';
import type { PlanFacts } from '../../shared/plan/types';
import { openingOf } from '../../shared/workspace/opening';
import { readListed } from '../disk/bulk';
import { digest as hashOf } from '../disk/digest';
import { decodeSource } from '../disk/source';
import { journalDirOf, journalRoot } from '../journal/directory';
import { listVersions } from '../journal/history';
import { inspectJournal, journalFile } from '../journal/journal';
import type { ItemFile } from '../open-items/types';
import type { Cached } from './cache';
import { digestOf, itemsIn, skimmed } from './digest';
import type { JudgeFile, FileJudgement } from './judge';

export interface EntryReader {
  root: string;
  home: string;
  judge: JudgeFile;
  parse(text: string, path: string): Promise<PlanFacts>;
}

/** A stamp that changes whenever the journal does. It is empty when there is no journal. */
export function journalStamp(home: string, name: string): string {
  try {
    const stats = statSync(journalFile(join(journalRoot(home), name)), { throwIfNoEntry: false });
    return stats ? `${stats.size} ${stats.mtimeMs}` : '';
  } catch {
    // A journal that cannot be read is reported with its plan.
    return '';
  }
}

/** Reads one file for the index. A note is parsed only with `looksForAsks`, and then gives only its items. */
export async function readEntry(
  { root, home, judge, parse }: EntryReader,
  file: PlanFile & { stamp: string | null },
  looksForAsks: boolean,
): Promise<Cached> {
  const { path, stamp } = file;
  const found: Omit<Cached, 'digest'> = { hash: '', stamp: null, opening: null };
  try {
    const source = await readListed(root, path);
    Object.assign(found, { hash: hashOf(source.bytes), stamp });
    const { text } = decodeSource(source, path);
    found.opening = openingOf(text);
    const judgement = judge(path, found.opening);
    const isNote = judgement.role === 'note';
    if (isNote && !(looksForAsks && judgement.mayAsk))
      return { ...found, isSkimmed: true, digest: skimmed(file, found.opening) };

    const journalDir = journalDirOf(home, realpathSync.native(join(root, path)));
    const name = basename(journalDir);
    found.journal = { name, stamp: journalStamp(home, name) };
    const entries = found.journal.stamp ? (await inspectJournal(journalDir)).entries : [];
    // A save may replace the file with a new one, but the plan's history remembers its earlier versions.
    const versions = found.journal.stamp ? await listVersions(journalDir).catch(() => []) : [];
    const { birthtimeMs, mtimeMs } = source.stats;
    found.existedAt = Math.min(birthtimeMs || mtimeMs, mtimeMs, ...versions.map(({ time }) => time));

    const digest = digestOf(await parse(text, path), text, path, entries);
    if (!isNote) return { ...found, digest };
    const { items, asks } = digest;
    return { ...found, isSkimmed: true, digest: { ...skimmed(file, found.opening), items, asks } };
  } catch (error) {
    return { ...found, failedOn: localDay(), digest: skimmed(file, found.opening, messageOf(error)) };
  }
}

export const dayOf = ({ modified }: PlanFile, { digest }: Cached): string =>
  digest.date ?? localDay(new Date(modified));

/**
 * A file's items for the model of open items. A note gives only explicit questions and drafts with a
 * recipient.
 */
export function itemFileOf(file: PlanFile, entry: Cached, { role, mayAsk }: FileJudgement): ItemFile | null {
  const isNote = role === 'note';
  const items = mayAsk ? itemsIn(entry.digest).filter(({ isExplicit }) => !isNote || isExplicit) : [];
  // A plan with no items is kept, since idle days are counted up to the newest plan.
  if (!mayAsk || (isNote && items.length === 0)) return null;
  const { existedAt = file.modified, digest } = entry;
  return { path: file.path, date: digest.date, day: dayOf(file, entry), existedAt, isNote, items };
}
