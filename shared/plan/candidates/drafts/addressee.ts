import { perTerms } from '../../../contract/terms';
import type { Source } from '../../blocks/source';

const addressed = perTerms(
  (terms) =>
    new RegExp(
      `^(?:${terms.pattern('reply')}) (?:${terms.pattern('addressing')}) (.+)|^(?:${terms.pattern('sendTo')}|${terms.spellings('to')[0]}) ([^\\s\\d].*)`,
      'i',
    ),
);

/** The recipient in a label such as "Draft reply to Kai". `firm` when the label also says that it is a draft. */
export function addressee({ terms }: Source, label: string): { name: string; firm: boolean } | null {
  const [, drafted, plain] =
    addressed(terms).exec(label.replace(/^(?:\d+[.)] |[^\wÀ-ÿ\u3040-\ud7af])+/, '')) ?? [];
  const name = drafted ?? plain;
  // "To Sam" is a recipient, and "To re-enable it" is none.
  const isInfinitive =
    /^[a-z]/.test(name ?? '') && (/^to [a-z]/i.test(label) || terms.starts(name ?? '', 'notYet'));
  return name && !(plain && isInfinitive) ? { name, firm: drafted !== undefined } : null;
}
