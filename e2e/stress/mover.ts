// Moves tasks between two plans without a pause until it is killed. It notes each move before and after.
import { writeSync } from 'node:fs';
import { openFolder } from '../../main/folder/index';
import { DAYS, daysOf, ERRANDS, targetOf, textsIn } from './days';
import { seeded } from './random';

const [root, home, seed] = process.argv.slice(2);
const random = seeded(seed);
const folder = await openFolder(root, { home });

process.send({ ready: true });
for (;;) {
  const n = ERRANDS[Math.floor(random() * ERRANDS.length)];
  const [day] = daysOf(textsIn(root), n);
  writeSync(1, `${n} `);
  await folder.transfer(DAYS[day], { task: await targetOf(folder, day, n), to: DAYS[1 - day] });
  writeSync(1, 'done\n');
}
