import { perTerms, type Terms } from '../../../../contract/terms';
import { readBox } from '../../../blocks/inline/box';
import { choicesOn } from '../../../blocks/inline/choices';
import { letterAt } from '../../../blocks/inline/option-line';
import { isQuestion } from '../../../blocks/inline/text-tests';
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

/** "Decision: [ ] Repair [ ] Sell": several boxes on one line. With no label or question, they may be a row of tasks. */
export const inlineBoxes: Finder = (source, line) => {
  const choices = line.role === 'text' ? choicesOn(line.content) : [];
  const before = line.content.slice(0, choices[0]?.index).trim();
  if (choices.length === 0) return null;
  const options = choices.map(({ 0: written, index }, i) => {
    const { box = null, text = written.slice(3) } = readBox(written, contentStart(line) + index) ?? {};
    return { key: letterAt(i), text: text.trim().replace(/\s*[/|,·]$/, ''), details: [], box };
  });
  const isYesOrNo = options.every(({ text }) => source.terms.is(text, 'yesAndNo'));
  const explicit = before !== '' || isYesOrNo || isQuestion(source.lines[line.index - 1]?.content ?? '');
  return { from: line.index, to: line.index + 1, options, explicit, before };
};
