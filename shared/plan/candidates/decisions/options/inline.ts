import { perTerms, type Terms } from '../../../../contract/terms';
import { readBox } from '../../../blocks/inline/box';
import { letterAt } from '../../../blocks/inline/option-line';
import { isOneOf } from '../../../outline/fields';
import { contentStart, type Span } from '../../../outline/lines';
import { isVerdict } from '../answer';
import type { Finder, OptionGroup } from './group';

const inlineLabel = perTerms(
  (terms) =>
    new RegExp(
      String.raw`(?<=^|[\s:：?？、])(?:\*\*)?(?:(${terms.pattern('option')}) ([a-h])(?:\*\*)?[:：]|[(（]?([a-h])[)）])(?:\*\*)? ?`,
      'gi',
    ),
);

const joiner = perTerms(
  (terms) => new RegExp(String.raw`[,;]? (?:${terms.pattern('either')})\.?$|[,;./|?、。]$`),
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
      text: text.trim().replace(joiner(terms), '').trim(),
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

export const inline: Finder = (source, line) => {
  const found =
    line.role === 'text' && !line.content.startsWith('|') && inlineOptions(line.content, source.terms);
  if (!found || isVerdict(source, line) || readBox(line.content, 0)) return null;
  return {
    ...found,
    from: line.index,
    to: line.index + 1,
    explicit: found.explicit || isOneOf(source.field(line), 'options'),
  };
};

const BOXED_CHOICE = /(?<=^|\s)(?:\[[ xX]\]|[☐☑☒]) ?[^[☐☑☒]+/g;

/** "Decision: [ ] Repair [ ] Sell": a label, and several boxes on its line. */
export const inlineBoxes: Finder = (source, line) => {
  const field = source.field(line);
  const choices = field && readBox(field.value, 0) ? [...line.content.matchAll(BOXED_CHOICE)] : [];
  if (choices.length < 2) return null;
  const options = choices.map(({ 0: written, index }, i) => {
    const { box = null, text = '' } = readBox(written, contentStart(line) + index) ?? {};
    return { key: letterAt(i), text: text.replace(/\s*[/|,]$/, ''), details: [], box };
  });
  const before = line.content.slice(0, choices[0]?.index).trim();
  return { from: line.index, to: line.index + 1, options, explicit: true, before };
};
