import { isDateWord } from '../../contract/calendar';
import { matchHeading, normalizeHeading, type HeadingMatch } from '../../contract/classify';
import type { Term } from '../../contract/language';
import type { Terms } from '../../contract/terms';
import { plainOf } from '../blocks/inline/plain';
import { perFile } from '../blocks/source';
import { dateFromPath, dateInText, namesWeekday } from '../dates';
import { dialectsOf } from '../dialects/index';
import type { Line } from '../outline/lines';

/** What a file says of itself, in its name and its title, and how it is written. */
export interface FileFacts {
  /** Its name and its title, as words. */
  name: string;
  /** Its name or its title has a date, whatever else they say. */
  isDated: boolean;
  /** It is named for its day, or called a plan, a brief or the like. */
  isPlan: boolean;
  isDay: boolean;
  isOfTasks: boolean;
  /**
   * `asks`: the file is called "Decisions needed" or the like. `namesDecisions`: only "Decisions", which may
   * be a record.
   */
  asks: boolean;
  namesDecisions: boolean;
  isRecord: boolean;
  /** It is called "Interview questions" or the like. */
  isForOthers: boolean;
  /** It is called "Drafts", "Launch posts" or the like. */
  isOfMessages: boolean;
  /** It belongs to a tool whose items all have a syntax of their own. */
  isStrict: boolean;
}

/** "Outreach emails", but not "Email summary" or "Email set-up". */
function namesMessages(terms: Terms, name: string): boolean {
  if (terms.within(name, 'reply')) return true;
  return terms.within(name, 'message') && !terms.within(name, 'tally', 'guide', 'aboutMessages');
}

/** A file with no `#` may open with a bold line. */
const boldTitleOf = (line?: Line): string => /^\*\*([^*]+)\*\*$/.exec(line?.text ?? '')?.[1] ?? '';

/** "2026-03-04.md" is a day's plan, and "2026-03-04-billing-design.md" only has a date. */
function saysLittleElse(dated: string): boolean {
  const words = normalizeHeading(dated).split(' ');
  return words.filter((word) => !isDateWord(word)).length <= 2;
}

export const fileFactsOf = perFile((source): FileFacts => {
  const { terms, outline, path, contract } = source;
  const [first] = outline.headings;
  const title =
    first?.level === 1
      ? plainOf(first.text)
      : (outline.frontMatter?.values.get('title')?.text ?? boldTitleOf(source.lines[0]));
  const names = [source.fileName.replace(/[-_.]+/g, ' '), title];
  const folder = path.split('/').at(-2) ?? '';
  const matches = names.flatMap((name) => matchHeading(name, contract) ?? []);
  const isNamed = (test: (match: HeadingMatch) => boolean): boolean => matches.some(test);
  const says = (...words: Term[]): boolean => names.some((name) => terms.within(name, ...words));
  const isTitleDated = dateInText(title) !== null || namesWeekday(title);
  const isDay =
    (dateFromPath(path) !== null && saysLittleElse(names[0] ?? '')) ||
    (isTitleDated && saysLittleElse(title));
  const namesDecisions = isNamed((match) => match.namesDecisions);
  return {
    name: names.join(' '),
    isDated: isTitleDated || dateFromPath(path) !== null,
    isDay,
    isPlan: isDay || (says('planFile', 'plainTasks') && !says('manual')),
    isForOthers: says('askingOthers'),
    isOfTasks: !outline.headings[1] && says('plainTasks'),
    asks: isNamed(({ kind, tier }) => kind === 'decisions' && tier !== 'unsure'),
    namesDecisions,
    isRecord: namesDecisions && says('settled'),
    isOfMessages:
      isNamed(({ kind, tier }) => kind === 'drafts' && tier !== 'unsure') ||
      [...names, folder].some((name) => namesMessages(terms, name)),
    isStrict: dialectsOf(source).some(({ isStrict }) => isStrict),
  };
});
