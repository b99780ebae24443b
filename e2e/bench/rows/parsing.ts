import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { build } from 'vite';
import { ROOT, runCli } from '../../support/cli';
import { alternate, median, timed, withinRatio } from '../figures';
import { LONG_PLANS, openPlan } from '../plans';
import type { Row, Setting } from '../setting';

const USUAL_SIZE = 300;

/** What a parse leaves on the heap, caches included. A plan of three lines has loaded the same code first. */
const HEAP_HELD = `
  import { json } from 'node:stream/consumers';
  const { parsePlan } = await import(process.argv[1]);
  const [warmUp, text] = await json(process.stdin);
  const heap = () => (gc(), process.memoryUsage().heapUsed);
  parsePlan(warmUp);
  const before = heap();
  globalThis.plan = parsePlan(text);
  console.log((heap() - before) / 1024);
`;

/** The parser as it ships. Run from source, it would pay for the names that tsx gives to each closure. */
async function bundleParser({ scratch }: Setting, entry = 'shared/plan/index.ts'): Promise<string> {
  const outDir = join(scratch, basename(entry, '.ts'));
  await build({
    ...{ configFile: false, logLevel: 'error', root: ROOT, ssr: { noExternal: true } },
    build: {
      ssr: entry,
      outDir,
      rolldownOptions: { output: { entryFileNames: 'index.mjs' } },
    },
  });
  return pathToFileURL(join(outDir, 'index.mjs')).href;
}

export const reparse: Row = async (setting) => {
  const { parsePlan } = await import(await bundleParser(setting));
  const remark = unified().use(remarkParse).use(remarkGfm);
  const markdownIt = new MarkdownIt();
  const rounds = setting.scaled(80);
  const texts = Array.from({ length: rounds + 1 }, (_, revision) => openPlan(setting.today, revision));
  parsePlan(texts[0]);
  const samples = await alternate(
    rounds,
    (round) => timed(() => parsePlan(texts[round])),
    (round) => timed(() => remark.parse(texts[round])),
    (round) => timed(() => markdownIt.parse(texts[round], {})),
  );
  const [ours, baseline, fastest] = samples.map(median);
  const what = 'Parsing a one-section change';
  return [
    withinRatio(0.1, { what, ours, baseline, against: 'a full remark parse' }),
    withinRatio(null, { what, ours, baseline: fastest, against: 'a markdown-it parse' }),
  ];
};

/** Every plan is new to the reader, and the first hundred let the JIT settle on both sides. */
export const read: Row = async (setting) => {
  const { readItems } = await import(await bundleParser(setting, 'shared/plan/read.ts'));
  const markdownIt = new MarkdownIt();
  const texts = Array.from({ length: 101 + setting.scaled(80) }, (_, seed) =>
    openPlan(setting.today, 0, seed + 1),
  );
  const samples = await alternate(
    texts.length - 1,
    (round) => timed(() => readItems(texts[round])),
    (round) => timed(() => markdownIt.parse(texts[round], {})),
  );
  const [ours, baseline] = samples.map((times) => median(times.slice(100)));
  return [
    withinRatio(2, {
      what: 'Reading the items of a 25 KB plan',
      ours,
      baseline,
      against: 'a markdown-it parse',
    }),
  ];
};

export const scale: Row = async (setting) => {
  const parser = await bundleParser(setting);
  const { parsePlan } = await import(parser);
  const lines = [];
  // Every text is new to the parser, so its cache cannot help.
  let seed = 0;
  for (const [name, write] of Object.entries(LONG_PLANS)) {
    const time = (count: number) => {
      const text = write(count, ++seed);
      return timed(() => parsePlan(text));
    };
    const held = async (count: number) => {
      const input = JSON.stringify([write(3, ++seed), write(count, ++seed)]);
      const args = ['--expose-gc', '--input-type=module', '--eval', HEAP_HELD, parser];
      const { code, stdout, stderr } = await runCli(args, { command: [process.execPath], input });
      if (code !== 0) throw new Error(stderr);
      return Number(stdout);
    };
    await time(USUAL_SIZE);
    const samples = await alternate(
      setting.scaled(9),
      () => time(USUAL_SIZE * 10),
      () => time(USUAL_SIZE),
    );
    const [ours, baseline] = samples.map(median);
    const memory = { ours: await held(USUAL_SIZE * 10), baseline: await held(USUAL_SIZE), unit: 'KB' };
    const [what, against] = [`Ten times the ${name}`, `${USUAL_SIZE} ${name}`];
    lines.push(
      withinRatio(12, { what: `${what}: time`, ours, baseline, against }),
      withinRatio(12, { what: `${what}: memory`, ...memory, against }),
    );
  }
  return lines;
};
