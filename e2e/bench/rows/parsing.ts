import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import MarkdownIt from 'markdown-it';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { parsePlan } from '../../../shared/plan/index';
import { alternate, median, timed, withinRatio } from '../figures';
import { LONG_PLANS, openPlan } from '../plans';
import type { Row } from '../setting';

const USUAL_SIZE = 300;

export const reparse: Row = async (setting) => {
  const remark = unified().use(remarkParse).use(remarkGfm);
  const markdownIt = new MarkdownIt();
  const rounds = setting.scaled(80);
  const texts = Array.from({ length: rounds + 1 }, (_, revision) => openPlan(setting.today, revision));
  parsePlan(texts[0]);
  const [ours, baseline, fastest] = (
    await alternate(
      rounds,
      (round) => timed(() => parsePlan(texts[round])),
      (round) => timed(() => remark.parse(texts[round])),
      (round) => timed(() => markdownIt.parse(texts[round], {})),
    )
  ).map(median);
  const what = 'Parsing a one-section change';
  return [
    withinRatio(0.1, { what, ours, baseline, against: 'a full remark parse' }),
    withinRatio(null, { what, ours, baseline: fastest, against: 'a markdown-it parse' }),
  ];
};

/** What a parse leaves on the heap: the plan, and whatever the parser keeps for the next time. */
function kilobytesHeld(text: string): number {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  collect();
  const before = process.memoryUsage().heapUsed;
  const held = [parsePlan(text)];
  collect();
  const after = process.memoryUsage().heapUsed;
  held.pop();
  return (after - before) / 1024;
}

export const scale: Row = async (setting) => {
  const lines = [];
  // Every text is new to the parser, so its cache cannot help.
  let seed = 0;
  for (const [name, write] of Object.entries(LONG_PLANS)) {
    const time = (count: number) => {
      const text = write(count, ++seed);
      return timed(() => parsePlan(text));
    };
    await time(USUAL_SIZE);
    const [ours, baseline, oursHeld, baselineHeld] = (
      await alternate(
        setting.scaled(9),
        () => time(USUAL_SIZE * 10),
        () => time(USUAL_SIZE),
        async () => kilobytesHeld(write(USUAL_SIZE * 10, ++seed)),
        async () => kilobytesHeld(write(USUAL_SIZE, ++seed)),
      )
    ).map(median);
    const [what, against] = [`Ten times the ${name}`, `${USUAL_SIZE} ${name}`];
    lines.push(
      withinRatio(12, { what: `${what}: time`, ours, baseline, against }),
      withinRatio(12, {
        what: `${what}: memory`,
        ours: oursHeld,
        baseline: baselineHeld,
        against,
        unit: 'KB',
      }),
    );
  }
  return lines;
};
