import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT } from '../../support/cli';
import { alternate, median, timed, withinRatio } from '../figures';
import { LONG_PLANS } from '../plans';
import type { Row, Setting } from '../setting';

const USUAL_SIZE = 300;

/** The parser as it ships. Run from source, it would pay for the names that tsx gives to each closure. */
async function bundleParser({ scratch }: Setting): Promise<string> {
  const outDir = join(scratch, 'parser');
  await build({
    ...{ configFile: false, logLevel: 'error', root: ROOT, ssr: { noExternal: true } },
    build: {
      ssr: 'shared/plan/index.ts',
      outDir,
      rolldownOptions: { output: { entryFileNames: 'index.mjs' } },
    },
  });
  return pathToFileURL(join(outDir, 'index.mjs')).href;
}

export const longPlans: Row = async (setting) => {
  const { parsePlan } = await import(await bundleParser(setting));
  const lines = [];
  // Every text is new to the parser, so its cache cannot help.
  let seed = 0;
  for (const [name, write] of Object.entries(LONG_PLANS)) {
    const time = (count: number) => {
      const text = write(count, ++seed);
      return timed(() => parsePlan(text));
    };
    await time(USUAL_SIZE);
    const samples = await alternate(
      setting.scaled(5),
      () => time(USUAL_SIZE * 10),
      () => time(USUAL_SIZE),
    );
    const [ours, baseline] = samples.map(median);
    const [what, against] = [`Reading a plan with ten times the ${name}`, `${USUAL_SIZE} ${name}`];
    lines.push(withinRatio(12, { what, ours, baseline, against }));
  }
  return lines;
};
