import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openFolder } from '../folder';
import { watchArrivals } from './arrivals';
import { tempFolder } from '../folder/testing/workspace';

const decision = (question) => `\n### ${question}\n\n- Option A: Yes\n- Option B: No\n`;
const DRAFT = '## Drafts\n\n**Send to:** #ops\n\n```\nThe deploy is done.\n```\n';

test('reports each open decision or draft once, and nothing that was there before', async () => {
  const root = tempFolder({ 'plan.md': `## Decisions\n${decision('Ship today?')}` });
  const folder = await openFolder(root, { home: tempFolder(), watch: true });
  onTestFinished(() => folder.close());
  const seen = [];
  onTestFinished(
    watchArrivals(folder, (arrivals) => seen.push(...arrivals.map(({ type, text }) => `${type} ${text}`))),
  );
  const until = (read) => expect.poll(() => folder.rescan().then(read), { timeout: 60_000 });
  await until(() => folder.peek('plan.md')).not.toBeNull();

  const answered = `${decision('Renew the lease?')}\n**Decided:** Option A\n`;
  fs.appendFileSync(path.join(root, 'plan.md'), `${answered}${decision('Hire Ana?')}`);
  await until(() => seen).toEqual(['decision Hire Ana?']);

  fs.appendFileSync(path.join(root, 'plan.md'), '\n## Tasks\n\n- [ ] Water the plants\n');
  fs.writeFileSync(path.join(root, 'AGENTS.md'), DRAFT.replace('#ops', '#example'));
  await folder.rescan();
  fs.writeFileSync(path.join(root, 'note.md'), DRAFT);
  await until(() => seen).toEqual(['decision Hire Ana?', 'draft #ops: The deploy is done.']);
});
