import { expect, test } from 'vitest';
import { topicOf } from './topic';

test.each([
  ['Daily plan — Monday, March 9, 2026', 'Daily plan'],
  ['Plan for 2026-03-09', 'Plan'],
  ['📅 2026-03-09 (Monday) Harbour schedule', 'Harbour schedule'],
  ['Plan del lunes 9 de marzo de 2026', 'Plan'],
  ['Reply to the mill (Mar 9)', 'Reply to the mill'],
  ['Monday', ''],
  ['2026-03-06 (金)', ''],
  ['We may sail for 3 days', 'We may sail for 3 days'],
])('"%s" is about "%s"', (title, topic) => expect(topicOf(title)).toBe(topic));
