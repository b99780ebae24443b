import { daysBetween } from '../../shared/days';
import { bringsNews, match, type Profile } from '../../shared/matching/index';
import { REPEAT_DAYS } from '../../shared/matching/likeness';
import { isAboutToday } from '../../shared/matching/habits';
import type { IndexedItem, Placed } from './types';

/** An item that was settled, and an open copy of it in a later file. */
interface Return {
  settled: Placed;
  open: Placed;
  /** How many times it had been settled before that. */
  rounds: number;
  profileOf(item: IndexedItem): Profile;
}

export const settledOn = ({ item, file }: Placed): string => item.marked?.day ?? file.day;

const optionsOf = ({ words }: IndexedItem): string[] =>
  words?.type === 'decision' ? words.options.map(({ text }) => text) : [];

const isAmong = (texts: string[], text: string): boolean =>
  texts.some((other) => match({ type: 'task', text }, { type: 'task', text: other }).verdict === 'same');

/**
 * Whether the user marked the earlier copy after the later one was written, so the later one is not asking
 * again.
 */
function wasMarkedAfterwards({ settled, open }: Return): boolean {
  const { marked } = settled.item;
  return marked !== undefined && marked.day >= open.file.day && marked.time >= open.file.existedAt;
}

const unlessMarkedAfterwards =
  (holds: (found: Return) => boolean) =>
  (found: Return): boolean =>
    !wasMarkedAfterwards(found) && holds(found);

/** The reasons why a settled item counts as open again. Each key is shown to the user. */
const RULES: Record<string, (found: Return) => boolean> = {
  'Its options changed after it was answered.': ({ open }) => open.item.isReopened === true,
  'You opened it again.': ({ settled, open }) =>
    (open.item.marked?.time ?? 0) > (settled.item.marked?.time ?? 0),
  'It offers other options now.': ({ settled, open }) => {
    const [before, now] = [optionsOf(settled.item), optionsOf(open.item)];
    const chosen = before.find((text) => text === settled.item.answer);
    const lacksChosen = chosen !== undefined && now.length > 0 && !isAmong(now, chosen);
    return lacksChosen || (before.length > 0 && now.length > before.length);
  },
  'It says something new.': ({ settled, open, profileOf }) =>
    open.item.type === 'draft' && bringsNews(profileOf(settled.item), profileOf(open.item)),
  'It comes round again and again.': ({ rounds, settled, open }) =>
    rounds > 0 && open.file.day > settled.file.day,
  // A task that is listed again is shown, since the same work may be needed again and hiding it would lose
  // it.
  'A later plan lists it again.': unlessMarkedAfterwards(({ open }) => open.item.type === 'task'),
  'It asks about another day.': ({ settled, open }) =>
    open.item.type === 'decision' && open.file.day > settled.file.day && isAboutToday(open.item.text),
  'A week has passed.': ({ settled, open }) => daysBetween(settledOn(settled), open.file.day) > REPEAT_DAYS,
};

/** Why a later copy of a settled item counts as a new request. Undefined when it was only carried along. */
export function whyAnew(found: Return): string | undefined {
  return Object.entries(RULES).find(([, holds]) => holds(found))?.[0];
}
