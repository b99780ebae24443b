import { appendFile, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomic } from '../disk/atomic';
import { nullIfMissing } from '../disk/faults';
import { makePrivateDirectory } from './directory';
import { standingActions } from './standing';
import type { JournalEntry, Flag } from './types';

const MAX_BYTES = 512 * 1024;
const UNDO_DEPTH = 100;

export const journalFile = (journalDir: string): string => join(journalDir, 'actions.jsonl');
/** The line end comes first, so that a torn line before it cannot spoil this one too. */
const lineOf = (record: JournalEntry | Flag): string => `\n${JSON.stringify(record)}`;

/** Oldest first. A damaged line costs that line alone. */
export async function readJournal(journalDir: string): Promise<JournalEntry[]> {
  const text = (await readFile(journalFile(journalDir), 'utf8').catch(nullIfMissing)) ?? '';
  const entries = new Map<string, JournalEntry>();
  for (const record of text.split('\n').filter(Boolean).map(parseRecord)) {
    if (record === null) continue;
    if ('flag' in record) {
      for (const entry of record.ids.map((id) => entries.get(id))) if (entry) entry[record.flag] = true;
    } else entries.set(record.id, record);
  }
  return [...entries.values()];
}

/** The caller holds the plan's lock. */
export async function appendToJournal(journalDir: string, records: (JournalEntry | Flag)[]): Promise<void> {
  await makePrivateDirectory(journalDir);
  await appendFile(journalFile(journalDir), records.map(lineOf).join(''));
  if ((await stat(journalFile(journalDir))).size <= MAX_BYTES) return;
  await writeAtomic(
    journalFile(journalDir),
    worthKeeping(await readJournal(journalDir))
      .map(lineOf)
      .join(''),
  );
}

/** What still stands comes first, then what can be undone; the newest of each, in most of the room. */
function worthKeeping(entries: JournalEntry[]): JournalEntry[] {
  const standing = standingActions(entries).map(({ entry }) => entry);
  const kept = new Set<JournalEntry>();
  let room = MAX_BYTES * 0.75;
  for (const entry of new Set([...standing.reverse(), ...entries.slice(-UNDO_DEPTH).reverse()])) {
    if (room <= 0) break;
    room -= Buffer.byteLength(lineOf(entry));
    kept.add(entry);
  }
  return entries.filter((entry) => kept.has(entry));
}

function parseRecord(line: string): JournalEntry | Flag | null {
  try {
    const record = JSON.parse(line) as JournalEntry & Flag;
    if ('flag' in record) {
      return ['spent', 'dismissed'].includes(record.flag) && Array.isArray(record.ids) ? record : null;
    }
    const { id, at, label, intent, target } = record as JournalEntry;
    return [id, at, label, intent.type, target.id].every((field) => typeof field === 'string')
      ? record
      : null;
  } catch {
    return null;
  }
}
