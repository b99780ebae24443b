import { isOneOf, isRouting, type Field } from '../fields';
import type { Reading } from '../reading';

/** The routing of a file that is one draft. */
export function frontMatterRouting({ outline, terms }: Reading): Field[] {
  const fields = [...(outline.frontMatter?.values ?? [])].flatMap(([label, { text, line }]): Field[] => {
    const term = terms.which(label, [
      'sendTo',
      'to',
      'channel',
      'cc',
      'subject',
      'thread',
      'from',
      'received',
      'sent',
      'status',
    ]);
    return term && text ? [{ line, label, term, value: text, valueAt: 0, bold: false }] : [];
  });
  const isAddressed = fields.some((field) => isRouting(field) && field.term !== 'subject');
  const isPlan =
    outline.headings.filter(({ level }) => level > 1).length > 1 &&
    !fields.some((field) => isOneOf(field, 'subject'));
  return isAddressed && !isPlan && !fields.some((field) => isOneOf(field, 'received')) ? fields : [];
}
