import { ON_PASSAGE, type Intent } from '../../../shared/patch/types';
import type { Plan } from '../../../shared/plan/types';
import { DISMISSED } from '../../../shared/set-aside';
import { recordStep } from '../../base/store';
import { writeStep } from '../../base/store/actions';
import { passageIn, quoteOf } from '../../base/store/quote';
import { stepOfParts } from '../../base/store/undo';
import type { Entry } from './entries';
import { nameRows, setAsideStep } from './setAside';
import { homeOf } from './Surroundings';

// A wait is a line of prose, which has no mark of its own. So the agent is told by a note on that line.

const NUDGE = 'I am still waiting on this. Please write me a follow-up draft.';
const RECEIVED = 'I have got this, so it is no longer waited on.';

function noteOn(entry: Entry, plan: Plan | null, words: string): Intent {
  const quote = quoteOf(entry.text);
  const sectionId = (plan && homeOf(entry, plan)?.id) ?? '';
  return { type: 'note', id: ON_PASSAGE, text: quote + words, passage: passageIn(quote), sectionId };
}

export function isNudged({ text }: Entry, { notes }: Plan): boolean {
  const quote = quoteOf(text).trim();
  return notes.some((note) => note.text.startsWith(quote) && note.text.endsWith(NUDGE));
}

export function nudge(entry: Entry, plan: Plan | null): void {
  const label = `Asked the agent for a follow-up on ${nameRows([entry])}`;
  void recordStep(
    writeStep(noteOn(entry, plan, NUDGE), entry.path).then((step) => step && { ...step, label }),
  );
}

export function gotIt(entry: Entry, plan: Plan | null): void {
  const label = `Got ${nameRows([entry])}`;
  void recordStep(
    writeStep(noteOn(entry, plan, RECEIVED), entry.path).then(
      async (noted) => noted && stepOfParts(label, [noted, await setAsideStep([entry], DISMISSED)]),
    ),
  );
}
