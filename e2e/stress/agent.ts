// The second writer. It takes no lock and remembers nothing, so a line that Plandeck loses stays lost.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { agentLine, LOG } from './plan';
import { seeded } from './random';

const [style, seed, pause] = process.argv.slice(2);
const random = seeded(seed);

/** Reads, sometimes thinks, and adds its line to the copy that it read: stale, if a click came between. */
async function rewritten(file: string, line: string) {
  const text = fs.readFileSync(file, 'utf8');
  if (random() < 0.2) await sleep(random() * 20);
  return text.replace(LOG, LOG + line);
}

/** Sometimes stops half way, with the file open. */
async function write(file: string, flags: string, text: string) {
  const descriptor = fs.openSync(file, flags);
  const cut = random() < 0.1 ? Math.floor(random() * text.length) : text.length;
  fs.writeSync(descriptor, text.slice(0, cut));
  if (cut < text.length) {
    await sleep(random() * Number(pause));
    fs.writeSync(descriptor, text.slice(cut));
  }
  fs.closeSync(descriptor);
}

const STYLES = {
  append: (file: string, line: string) => write(file, 'a', line),
  'in-place': async (file: string, line: string) => write(file, 'w', await rewritten(file, line)),
  async rename(file: string, line: string) {
    const temporary = `${file}.tmp.${process.pid}.${Math.floor(random() * 2 ** 32).toString(16)}`;
    await write(temporary, 'w', await rewritten(file, line));
    fs.renameSync(temporary, file);
  },
};

let written = 0;
let burst: Promise<void> | null = null;

/** One to three writes, aimed at the click that is starting and will take about `span` ms. */
async function writeBeside(file: string, span: number) {
  for (let left = 1 + Math.floor(random() * 3); left > 0; left--) {
    await sleep(random() * span);
    await STYLES[style](file, agentLine(written++));
  }
  burst = null;
}

// A message without a file ends the round, and the answer is the number of lines written in it.
process.on('message', async ({ file, span }) => {
  if (file) return void (burst ??= writeBeside(file, span));
  await burst;
  process.send({ written });
  written = 0;
});
process.on('disconnect', () => process.exit());
process.send({ ready: true });
