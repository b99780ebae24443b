import type { Elsewhere } from '../../shared/api/items';
import { DISMISSED } from '../../shared/set-aside';
import type { OpenItems } from './model';
import type { LinkedRow } from './rows';
import type { CopyLink } from './types';

function elsewhereFor({ row }: LinkedRow, { item, file }: CopyLink, today: string): Elsewhere {
  const { copies, follows, lookAlike, settled, until } = row;
  const isOwn = settled?.path === file.path && settled.id === item.id;
  // A copy that is marked itself is told of another copy's mark only when the two disagree.
  const isNews = !isOwn && (item.outcome !== settled?.outcome || item.answer !== settled?.answer);
  return {
    copies,
    ...(follows && { follows }),
    ...(lookAlike && !settled && { lookAlike }),
    ...(settled && isNews && { settled }),
    ...(until === DISMISSED && !settled && { isDismissed: true }),
    ...(until && until !== DISMISSED && until > today && !settled && { putOffUntil: until }),
  };
}

/** By item id, what the other files and the user's dismissals say of the items of one plan. */
export function elsewhereOf(model: OpenItems, path: string, today: string): Record<string, Elsewhere> {
  const found: Record<string, Elsewhere> = {};
  for (const row of model.linkedRows(today)) {
    const link = row.links.find(({ file }) => file.path === path);
    if (!link) continue;
    const elsewhere = elsewhereFor(row, link, today);
    if (row.links.length > 1 || Object.keys(elsewhere).length > 1) found[link.item.id] = elsewhere;
  }
  // An open subtask is settled or dismissed together with its parent task.
  for (const { id, coveredBy, outcome } of model.fileAt(path)?.items ?? []) {
    const { settled, isDismissed } = found[coveredBy ?? ''] ?? {};
    if (outcome || !(settled || isDismissed)) continue;
    found[id] = { copies: [], ...(settled && { settled }), ...(isDismissed && { isDismissed }) };
  }
  return found;
}

/** By path, how many of a plan's open items another file has settled, or the user has dismissed. */
export function closedElsewhere(model: OpenItems, today: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { row, links } of model.linkedRows(today)) {
    if (row.type === 'waiting' || !(row.settled || row.until === DISMISSED)) continue;
    for (const { item, file } of links) {
      if (item.outcome || item.coveredBy || file.isNote) continue;
      const subtasks = file.items.filter(({ coveredBy, outcome }) => coveredBy === item.id && !outcome);
      counts.set(file.path, (counts.get(file.path) ?? 0) + 1 + subtasks.length);
    }
  }
  return counts;
}
