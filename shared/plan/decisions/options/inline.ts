import { perTerms, type Terms } from '../../../contract/terms';
import { isOneOf } from '../../fields';
import type { Span } from '../../lines';
import { readBox } from '../../tasks/box';
import { isVerdict } from '../answer';
import type { Finder, OptionGroup } from './group';
import { letterAt } from './line';

const inlineLabel = perTerms(
  (terms) =>
    new RegExp(
      String.raw`(?<=^|[\s:：?？、])(?:\*\*)?(?:(${terms.pattern('option')}) ([a-h])(?:\*\*)?[:：]|[(（]?([a-h])[)）])(?:\*\*)? ?`,
      'gi',
    ),
);

/** "Options: (a) keep it; (b) change it." */
export function inlineOptions(content: string, terms: Terms): Omit<OptionGroup, keyof Span> | null {
  if (!/b(?:\*\*)?[)）:：]/i.test(content)) return null;
  const labels: RegExpExecArray[] = [];
  for (const found of content.matchAll(inlineLabel(terms)))
    if ((found[2] ?? found[3])?.toUpperCase() === letterAt(labels.length)) labels.push(found);
  if (labels.length < 2) return null;
  let after = '';
  const options = labels.map((label, i) => {
    let text = content.slice(label.index + label[0].length, labels[i + 1]?.index);
    const stop = i === labels.length - 1 ? /[.?。？]\s+(?=[^a-z])/.exec(text) : null;
    if (stop) [text, after] = [text.slice(0, stop.index), text.slice(stop.index + stop[0].length)];
    return {
      key: letterAt(i),
      text: text
        .trim()
        .replace(/[,;]? (?:or|ou|oder|o|vs\.?)$|[,;./|?、。]$/, '')
        .trim(),
      details: [],
      box: null,
    };
  });
  return {
    options,
    explicit: labels[0]?.[1] !== undefined,
    before: content.slice(0, labels[0]?.index).trim(),
    after,
  };
}

export const inline: Finder = (reading, line) => {
  const found =
    line.role === 'text' && !line.content.startsWith('|') && inlineOptions(line.content, reading.terms);
  if (!found || isVerdict(reading, line) || readBox(line.content, 0)) return null;
  return {
    ...found,
    from: line.index,
    to: line.index + 1,
    explicit: found.explicit || isOneOf(reading.field(line), 'options'),
  };
};
