import { names, type Language } from '../../language';
import { grammar } from './grammar';
import { headings } from './headings';
import { labels } from './labels';
import { messages } from './messages';
import { questions } from './questions';
import { tasks } from './tasks';

export const en: Language = {
  headings,
  terms: { ...labels, ...messages, ...questions, ...grammar, ...tasks },
  months: names(
    `january jan, february feb, march mar, april apr, may, june jun, july jul, august aug, september sep sept,
    october oct, november nov, december dec`,
  ),
  weekdays: names(
    `sunday sun, monday mon, tuesday tue tues, wednesday wed, thursday thu thurs, friday fri, saturday sat`,
  ),
};
