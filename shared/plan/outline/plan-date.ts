import { termsOf } from '../../contract/terms';
import { dateFromPath, dateInText } from '../dates';
import { isBlank, type Line } from './lines';
import type { Outline } from './index';

const OPENING_LINES = 5;
const BARE_DATE = /^\W*(?:\w+,? )?(?:\d|\w+ \d).{0,30}$/;

/** The first line serves as a title, and a line near it may be labelled as the date or be nothing else. */
function mayDatePlan({ content, marker }: Line, position: number): boolean {
  const isTitle = position === 0 && content.length < 80;
  return termsOf().opens(content, 'date') || (!marker && (isTitle || BARE_DATE.test(content)));
}

/** From the path, else the front matter, else the title. */
export function dateOfPlan({ lines, headings, frontMatter }: Outline, path = ''): string | null {
  const named = dateFromPath(path);
  if (named) return named;
  const opening = lines
    .slice(0, headings[1]?.from)
    .filter((line) => !isBlank(line))
    .slice(0, OPENING_LINES);
  const texts = [
    ...['date', 'day', 'title', 'created'].map((key) => frontMatter?.values.get(key)?.text),
    headings[0]?.level === 1 ? headings[0].text : '',
    ...opening.filter(mayDatePlan).map((line) => line.content),
  ];
  return texts.map((text = '') => dateInText(text)).find(Boolean) ?? null;
}
