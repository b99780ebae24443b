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
  // Labelled figures are a report.
  return mostly(content, (text, { tag }) => (tag === 'tr' ? /\d/ : /^[^:：]{1,40}[:：].*\d/).test(text))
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
  const heldKind = owner ? KIND_OF_ITEM[owner.item.type] : null;
  if (heldKind && heldKind !== kind && kind !== 'completed' && !region.match?.custom)
    return { kind: heldKind, typedBy: 'content' };
  if (region.unsure && held.length === 0 && !isEmpty) return { kind: 'briefing', typedBy };
  const isOpenToContent =
    typedBy === 'nothing' ||
    (typedBy === 'parent' && (kind === 'briefing' || kind === 'other')) ||
    (kind === 'tasks' && held.length === 0 && isMostlyTimes(content));
  const found = isOpenToContent ? kindOfContent(content, held) : null;
  return found && found !== kind ? { kind: found, typedBy: 'content' } : { kind, typedBy };
}
