import { termsOf } from '../contract/terms';
import { pastDateInText } from './dates';

const began = (): RegExp =>
  new RegExp(
    String.raw`\b(?:${termsOf().pattern('since')})\b([^;)]{1,32})|(\d+ \w+) (?:${termsOf().pattern('ago')})|\((\d{1,3} ?(?:${termsOf().pattern('days')}))\)`,
    'i',
  );

/** The day on which an entry under "Waiting on" says that its wait began. `header` is its table's, if it has one. */
export function startOfWait(cells: string[], header: string[], today: string): string | null {
  const column = header.findIndex((name) => termsOf().ends(name, 'since', 'ageColumn'));
  const words = cells[column] ?? began().exec(cells.join('; '))?.slice(1).find(Boolean);
  return (words && pastDateInText(words, today)) || null;
}
