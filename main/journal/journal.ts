import { appendFile, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fault, isMissing } from '../disk/faults';
import { keepDamaged, makePrivateDirectory, writeDurably } from '../store/files';
import { reportFlaw } from '../store/flaws';
import type { Flaw } from '../store/types';
import { actionsInForce } from './in-force';
import { FLAGS, type Flag, type JournalEntry } from './types';

const NAME = 'actions.jsonl';
const MAX_BYTES = 512 * 1024;
const UNDO_DEPTH = 100;
/** Damaged lines stay in the file, and are reported until this long after the next action. */
const DAMAGE_TOLD_MS = 24 * 60 * 60 * 1000;
/** Reading takes no lock, so an incomplete last line this recent may still be being written. */
const APPENDING_MS = 1000;

interface Inspected {
  /** Oldest first. */
  entries: JournalEntry[];
  flaw?: Flaw;
}

export const journalFile = (journalDir: string): string => join(journalDir, NAME);
export const isJournalFile = (file: string): boolean => basename(file) === NAME;

/** The line end comes first, so that a torn line before it cannot spoil this one too. */
const lineOf = (record: JournalEntry | Flag): string => `\n${JSON.stringify(record)}`;

const recordsIn = (text: string): (JournalEntry | Flag | null)[] =>
  text.split('\n').filter(Boolean).map(parseRecord);

function entriesOf(records: (JournalEntry | Flag | null)[]): JournalEntry[] {
  const entries = new Map<string, JournalEntry>();
  for (const record of records) {
    if (record === null) continue;
    if ('flag' in record) {
      for (const entry of record.ids.map((id) => entries.get(id))) if (entry) entry[record.flag] = true;
    } else entries.set(record.id, record);
  }
  return [...entries.values()];
}

/** Reads the journal, and returns any flaw instead of reporting it. Only the damaged lines are skipped. */
export async function inspectJournal(journalDir: string): Promise<Inspected> {
  const file = journalFile(journalDir);
  try {
    const text = await readFile(file, 'utf8');
    const records = recordsIn(text);
    const isCutOff = records.at(-1) === null && /\n\{.*$/.test(text);
    if (isCutOff && Date.now() - (await stat(file)).mtimeMs < APPENDING_MS) records.pop();
    const entries = entriesOf(records);
    if (!records.includes(null)) return { entries };
    const [next] = entriesOf(records.slice(records.lastIndexOf(null)));
    if (next && Date.now() - next.recorded > DAMAGE_TOLD_MS) return { entries };
    const message = `The journal ${file} is damaged, so some earlier actions in its plan cannot be undone, guarded or told to the agent. The damaged lines are kept.`;
    return { entries, flaw: { kind: 'damaged', file, message } };
  } catch (error) {
    if (isMissing(error)) return { entries: [] };
    const { message } = fault(
      `Dropped actions cannot be noticed, as the journal ${file} cannot be read`,
      error,
    );
    return { entries: [], flaw: { kind: 'unreadable', file, message } };
  }
}

/** The journal's entries, oldest first. Lines that cannot be read are reported and left out. */
export async function readJournal(journalDir: string): Promise<JournalEntry[]> {
  const { entries, flaw } = await inspectJournal(journalDir);
  if (flaw) reportFlaw(flaw);
  return entries;
}

/** Appends records, and trims the journal when it is too large. The caller holds the plan's lock. */
export async function appendToJournal(journalDir: string, records: (JournalEntry | Flag)[]): Promise<void> {
  const file = journalFile(journalDir);
  await makePrivateDirectory(journalDir);
  await appendFile(file, records.map(lineOf).join(''));
  if ((await stat(file)).size <= MAX_BYTES) return;
  const all = recordsIn(await readFile(file, 'utf8'));
  if (all.includes(null)) await keepDamaged(file);
  await writeDurably(file, worthKeeping(entriesOf(all)).map(lineOf).join(''));
}

/**
 * The entries to keep when trimming: first those still in force, then those that can be undone, newest first.
 */
function worthKeeping(entries: JournalEntry[]): JournalEntry[] {
  const standing = actionsInForce(entries).map(({ entry }) => entry);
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
      return FLAGS.includes(record.flag) && Array.isArray(record.ids) ? record : null;
    }
    const { id, at, label, intent, target } = record as JournalEntry;
    return [id, at, label, intent.type, target.id].every((field) => typeof field === 'string')
      ? record
      : null;
  } catch {
    return null;
  }
}
