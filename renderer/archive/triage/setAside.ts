import type { Pending } from '../../../shared/api/items';
import { DISMISSED } from '../../../shared/set-aside';
import { plural } from '../../../shared/plural';
import { formatDay } from '../../base/ui/formatDay';
import { useArchive } from '../../base/store/archive';
import { call } from '../../base/bridge';
import { recordStep } from '../../base/store';

export interface Named extends Pick<Pending, 'key'> {
  text?: string;
}

const LONGEST_NAME = 60;

/** `"Call the bank"`, or `3 items`. */
export function nameRows(rows: Named[], noun = 'item'): string {
  const text = rows.length === 1 ? rows[0]?.text : null;
  if (!text) return plural(rows.length, noun);
  return `"${text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME).trimEnd()}…` : text}"`;
}

function labelOf(name: string, until: string | null): string {
  if (until === null) return `Brought back ${name}`;
  return until === DISMISSED ? `Dismissed ${name}` : `Snoozed ${name} until ${formatDay(until, 'short')}`;
}

/** Puts rows out of sight until a day or for good, or with null brings them back. No plan is changed. */
export function setAside(rows: Named[], until: string | null): void {
  const before = useArchive.getState().setAside;
  const change = (to: (key: string) => string | null) => () =>
    call('triage.change', { rows: Object.fromEntries(rows.map(({ key }) => [key, to(key)])) });
  const [undo, redo] = [change((key) => before[key] ?? null), change(() => until)];
  void recordStep(redo().then(() => ({ label: labelOf(nameRows(rows), until), undo, redo })));
}
