import type { ReadPlan } from '../plan/read';
import type { Entry, Found } from '../plan/reading';
import type { DecisionSite, DraftSite } from '../plan/sites';
import type { Decision, Task } from '../plan/types';
import { removeCandidates } from './add';
import { editCandidates, tidyBody } from './edit';
import { storedAnswer } from './effect';
import { markWords, type Marks } from './marks';
import { markAt, removal } from './splice';
import { setBox, stateCandidates, tickCandidates } from './tick';
import type { Action, Splice } from './types';

function unmark(site: DecisionSite | DraftSite, keep?: string): Splice[] {
  const boxes =
    site.type === 'decision' ? [...site.boxes].filter(([key, box]) => box.ticked && key !== keep) : [];
  return [...site.cuts.map(removal), ...boxes.flatMap(([, box]) => setBox(box, false).slice(0, 1))];
}

function decide({ item, site }: Found<Decision>, answer: string, marks: Marks): Splice[][] {
  const stored = storedAnswer(item, answer);
  const box = site.boxes.get(stored);
  if (box) return setBox(box, true).map((tick) => [...unmark(site, stored), tick]);
  const words = item.options.some(({ key }) => key === stored) ? `Option ${stored}` : stored;
  return [[...unmark(site), markAt(site.opening, marks.decided(words))]];
}

/** The ways to carry out an action, the most fitting first. The action suits the item's type. */
export function candidatesFor(
  { reading, locate }: ReadPlan,
  entry: Entry,
  action: Action,
  marks: Marks,
): Splice[][] {
  const section = locate(entry.region);
  const found = section.find(({ item }) => item === entry.item) as Found;
  const marked = found.site as DecisionSite | DraftSite;
  switch (action.type) {
    case 'done':
    case 'undone':
      return tickCandidates(reading, section, found as Found<Task>, action.type === 'done', marks);
    case 'set':
      return stateCandidates(reading, section, found as Found<Task>, action.state, marks);
    case 'remove':
      return removeCandidates(reading, found as Found<Task>);
    case 'decide':
      return decide(found as Found<Decision>, action.answer, marks);
    case 'sent':
      return [[...unmark(marked), markAt(marked.opening, marks.sent(action.receipt))]];
    case 'skip':
      return [[...unmark(marked), markAt(marked.opening, marks.skipped())]];
    case 'undecide':
    case 'unsent':
    case 'unskip':
      return [unmark(marked)];
    case 'edit':
      return editCandidates(reading, found.site as DraftSite, tidyBody(action.body));
    case 'note':
      return [[markAt(found.site.noteOpening, marks.note(markWords(action.text)))]];
    case 'unnote':
      return [
        found.site.notes.filter(({ text }) => text === markWords(action.text)).map(({ cut }) => removal(cut)),
      ];
  }
}
