import { termsOf } from '../../../contract/terms';

export interface Timed {
  /** Minutes after midnight. */
  when: { start: number; end: number | null };
  label: string;
  /** How much of the text the time and its separator take. */
  length: number;
}

function buildPatterns(): Record<'time' | 'afternoon' | 'sure', RegExp> {
  const terms = termsOf();
  const hour = `h|${terms.pattern('clock')}`;
  const clock = String.raw`(?:(${terms.pattern('am', 'pm')}) ?)?(\d\d?)(?:[:：.](\d\d)|(${hour}) ?(\d\d)?(?:${terms.pattern('minute')})?)?(?: ?([ap])\.?m\b\.?| (?:${terms.pattern('clock')}))?`;
  return {
    time: new RegExp(
      String.raw`^([^\w~(\u3040-\ud7af]{0,6})(~?${clock}(?: ?(?:[-–—~〜～→]|${terms.pattern('until')}) ?${clock})?)(?![\w%])(?: ?[—–:|·-] ?| )?`,
      'i',
    ),
    afternoon: new RegExp(terms.pattern('pm')),
    // A bare number is no time, "1.25" is a figure, and "2h" is how long something takes.
    sure: new RegExp(
      String.raw`[:：]|${terms.pattern('clock')}|\d ?[ap]\.?m|\dh\d|(?:[7-9]|\d\d)h|\d\d\.\d[05]`,
      'i',
    ),
  };
}

let built: ReturnType<typeof buildPatterns> | undefined;
const patterns = (): ReturnType<typeof buildPatterns> => (built ??= buildPatterns());

function minutesOf(
  [period, hour, minute, , spelledMinute, half]: (string | undefined)[],
  fallbackHalf?: string,
): number {
  const side = period
    ? patterns().afternoon.test(period)
      ? 'p'
      : 'a'
    : (half ?? fallbackHalf)?.toLowerCase();
  const hours = side && Number(hour) <= 12 ? (Number(hour) % 12) + (side === 'p' ? 12 : 0) : Number(hour);
  const minutes = Number(minute ?? spelledMinute ?? 0);
  return hours <= 24 && minutes < 60 ? hours * 60 + minutes : NaN;
}

/** The time, or span of time, that a plain text starts with. */
export function readTime(text: string): Timed | null {
  const found = /^\D{0,10}\d/.test(text) && patterns().time.exec(text);
  if (!found) return null;
  const [whole, lead = '', clock = ''] = found;
  const [from, to] = [found.slice(3, 9), found.slice(9, 15)];
  if (!patterns().sure.test(clock) || /[$€£]/.test(lead)) return null;
  let end = to[1] ? minutesOf(to) : null;
  let start = minutesOf(from, to[5]);
  if (end !== null && start > end && !from[5] && to[5]) start -= 720;
  if (end !== null && start > end && start < 780) end += 720;
  if (Number.isNaN(start + (end ?? 0)) || start < 0) return null;
  return { when: { start, end }, label: `${lead}${clock}`.trim(), length: whole.length };
}
