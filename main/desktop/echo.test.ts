import { expect, test } from 'vitest';
import { EchoFilter } from './echo';

test('a change is sent unless the reply to a click on the same plan holds it', async () => {
  const sent = [];
  const filter = new EchoFilter(({ path, version }) => sent.push(`${path} ${version}`));
  for (const ok of [true, false]) {
    const replied = filter.clicked('a.md', Promise.resolve({ ok }));
    for (const path of ['a.md', 'b.md']) filter.changed({ path, version: ok ? 'written' : 'refused' });
    await replied;
  }
  filter.changed({ path: 'a.md', version: 'later' });
  expect(sent).toEqual(['b.md written', 'b.md refused', 'a.md refused', 'a.md later']);
});
