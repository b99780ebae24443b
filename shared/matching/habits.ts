import { RECURRENCE } from '../contract/languages/rewording';
import { simplify, tokensOf } from './tokens';

const spaced = (text: string): string => ` ${tokensOf(simplify(text)).join(' ')} `;

function holdsOneOf(phrases: string[]): (text: string) => boolean {
  let wanted: string[] | undefined;
  return (text) => {
    const words = spaced(text);
    return (wanted ??= phrases.map(spaced)).some((phrase) => words.includes(phrase));
  };
}

export const saysEveryDay = holdsOneOf(RECURRENCE.everyDay);
export const namesHabits = holdsOneOf(RECURRENCE.habits);
export const isAboutToday = holdsOneOf(RECURRENCE.today);
