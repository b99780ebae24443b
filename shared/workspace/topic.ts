import { fold } from '../contract/fold';
import { isCalendarWord } from './calendar-words';
import { isDateLink } from './meanings';
import { namedFileAt } from './named-file';

const TOKEN = /[\p{L}\p{M}'’]+|\d+(?:st|nd|rd|th|[年月日년월일])?|[^]/gu;
const IS_DATE = /\d{4}[-_./年년]\s?\d|\d[-_./]\d\d?[-_./]\d{4}|^\D*\d{8}\D*$/;
/** As in 2026-03-06 (金). */
const SHORT_WEEKDAY = /(?<=\d[日일]?)\s*[(（]\p{L}{1,3}[)）]/u;
const LOOSE_ENDS = /^[^\p{L}\p{N}([“"'#]+|[^\p{L}\p{N})\]”"'?!]+$/gu;

/** What tells a file from the others of its day: its title, else its name, else its folder. */
export function fileTopicOf(path: string, title: string | null): string {
  const topic = topicOf(title ?? '');
  if (topic) return topic;
  const { name, folder } = namedFileAt(path);
  return name || folder.slice(folder.lastIndexOf('/') + 1);
}

/** A title without its date and weekday, which a list shows by themselves. */
export function topicOf(title: string): string {
  let [topic, run, parts, names] = ['', '', 0, 0];
  function endRun(): void {
    // "May" and "Sat" are words too, so one alone is a date only when it is all there is.
    const isDate = IS_DATE.test(run) || (names > 0 && (parts > 1 || run === title));
    topic += isDate ? ' — ' : run;
    [run, parts, names] = ['', 0, 0];
  }
  for (const [token] of title.replace(SHORT_WEEKDAY, '').matchAll(TOKEN)) {
    const isName = isCalendarWord(fold(token));
    if (isName) names++;
    if (isName || /^\d/.test(token)) parts++;
    else if (/^\p{L}/u.test(token) && !isDateLink(token)) {
      endRun();
      topic += token;
      continue;
    }
    run += token;
  }
  endRun();
  return topic.replace(LOOSE_ENDS, '');
}
