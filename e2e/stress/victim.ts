// Ticks, answers and marks without a pause until it is killed. It notes each action before and after.
import { writeSync } from 'node:fs';
import { openFolder } from '../../main/folder/index';
import { NAME, switchesOf } from './plan';
import { seeded } from './random';

const [root, home, seed] = process.argv.slice(2);
const random = seeded(seed);
const folder = await openFolder(root, { home });
const document = await folder.read(NAME);
let { text } = document;
const switches = switchesOf(document.plan);

process.send({ ready: true });
for (;;) {
  const index = Math.floor(random() * switches.length);
  writeSync(1, `${index} `);
  const item = switches[index];
  ({ text } = (await folder.act(NAME, item.intent(!item.isOn(text)))).document);
  writeSync(1, 'done\n');
}
