import { plainText } from '../../../shared/plan/rich';
import type { Item } from '../../../shared/plan/types';

/** An item in one line. */
export function nameOf(item: Item): string {
  if (item.type === 'draft')
    return plainText(item.title) || item.subject || item.to || item.body.slice(0, 80);
  return item.type === 'task' ? item.text : item.question;
}
