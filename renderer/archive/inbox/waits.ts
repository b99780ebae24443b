import { ON_PASSAGE } from '../../../shared/patch/types';
import type { Plan } from '../../../shared/plan/types';
import { DISMISSED } from '../../../shared/set-aside';
import { recordStep } from '../../base/store';
import { write } from '../../base/store/actions';
import { passageIn, quoteOf } from '../../base/store/quote';
import { journalStep, stepOfParts } from '../../base/store/undo';
import type { Step } from '../../base/store/undo/types';
import { keepBesideFile, nameAll } from '../../items/later/actions';
import type { Entry } from './entries';
import { homeOf } from './Surroundings';

// A wait is a line of prose, which has no mark of its own. So the agent is told by a note on that line.

const NUDGE = 'I am still waiting on this. Please write me a follow-up draft.';
const RECEIVED = 'I have got this, so it is no longer waited on.';

async function noteOn(entry: Entry, plan: Plan | null, words: string, label: string): Promise<Step | null> {
  const quote = quoteOf(entry.text);
  const place = { passage: passageIn(quote), sectionId: (plan && homeOf(entry, plan)?.id) ?? '' };
  const result = await write({ type: 'note', id: ON_PASSAGE, text: quote + words, ...place }, entry.path);
  return result?.entry ? journalStep(entry.path, label, [result.entry]) : null;
}

export function isNudged({ text }: Entry, { notes }: Plan): boolean {
  const quote = quoteOf(text).trim();
  return notes.some((note) => note.text.startsWith(quote) && note.text.endsWith(NUDGE));
}

export function nudge(entry: Entry, plan: Plan | null): void {
  void recordStep(noteOn(entry, plan, NUDGE, `Asked the agent for a follow-up on ${nameAll([entry])}`));
}

export function gotIt(entry: Entry, plan: Plan | null): void {
  const label = `Got ${nameAll([entry])}`;
  async function end(): Promise<Step | null> {
    const noted = await noteOn(entry, plan, RECEIVED, label);
    return noted && stepOfParts(label, [noted, await keepBesideFile(entry, DISMISSED, label)]);
  }
  void recordStep(end());
}
