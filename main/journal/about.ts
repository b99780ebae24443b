import type { ItemFacts } from '../../shared/plan/types';
import type { About } from './types';

const LONGEST = 200;

export function aboutOf(item: ItemFacts): About {
  const text =
    item.type === 'task' ? item.text : item.type === 'decision' ? item.question : (item.subject ?? item.body);
  return {
    type: item.type,
    text: text.slice(0, LONGEST),
    ...(item.type === 'task' && item.endLine > item.line && { lines: item.endLine - item.line + 1 }),
    ...(item.type === 'draft' && item.to && { to: item.to }),
  };
}
