import type { Kind } from '../../contract/types';
import type { Found } from '../reading';
import { isElement, plainText, type Rich, type RichElement } from '../rich';
import type { Section } from '../types';
import type { Region } from './region';
import { entriesOf, isMostlyTimes } from './schedule';

const KIND_OF_ITEM = { task: 'tasks', decision: 'decisions', draft: 'drafts' } as const;

function mostly(nodes: Rich[], test: (text: string, entry: RichElement) => boolean): boolean {
  const entries = entriesOf(nodes.filter((node) => !isElement(node, 'p')));
  return (
    entries.length >= 2 &&
    entries.filter((entry) => test(plainText([entry]), entry)).length >= entries.length * 0.75
  );
}

function kindOfContent(content: Rich[], held: Found[]): Kind | null {
  const [first] = held.toSorted((a, b) => a.item.line - b.item.line);
  if (first) return KIND_OF_ITEM[first.item.type];
  if (isMostlyTimes(content)) return 'calendar';
  if (mostly(content, (text) => /^[✅✔✓]/.test(text))) return 'completed';
  // A table, or a list of labelled facts, is a report.
  return mostly(content, (text, { tag }) => tag === 'tr' || /^[^:：—]{1,48}(?::\s|：| — )./.test(text))
    ? 'briefing'
    : null;
}

/** What a section is, now that its content has been read. */
export function settleKind(
  region: Region,
  content: Rich[],
  held: Found[],
  owner: Found | null,
  isEmpty: boolean,
): Pick<Section, 'kind' | 'typedBy'> {
  const { kind, typedBy } = region;
  if (typedBy === 'content' && held.length === 0) return { kind: 'other', typedBy: 'nothing' };
  const heldKind = owner ? KIND_OF_ITEM[owner.item.type] : null;
  if (heldKind && heldKind !== kind && kind !== 'completed' && !region.match?.custom)
    return { kind: heldKind, typedBy: 'content' };
  if (region.unsure && held.length === 0 && !isEmpty) return { kind: 'briefing', typedBy };
  const isVague = (kind === 'briefing' || kind === 'other') && typedBy === 'parent';
  // "Priority emails" over boxes lists tasks, whatever one of its words may say.
  const isOutweighed =
    kind === 'briefing' &&
    region.match?.extent === 'words' &&
    !region.match.custom &&
    held.length * 2 > entriesOf(content).length;
  const isTimetable = kind === 'tasks' && held.length === 0 && isMostlyTimes(content);
  const found =
    typedBy === 'nothing' || isVague || isOutweighed || isTimetable ? kindOfContent(content, held) : null;
  return found && found !== kind ? { kind: found, typedBy: 'content' } : { kind, typedBy };
}
