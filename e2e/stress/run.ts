// npm run stress -- [--actions 10000] [--kills 200] [--seed TEXT] [--style append|in-place|rename]
import { parseArgs } from 'node:util';
import { kills } from './kills';
import { race, STYLES } from './race';

const { values } = parseArgs({
  options: {
    actions: { type: 'string', default: '10000' },
    kills: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
    style: { type: 'string', multiple: true, default: STYLES },
  },
});

const results = {};
for (const style of values.style) {
  console.error(`Racing an agent that writes by ${style}...`);
  results[style] = await race(style, Math.ceil(Number(values.actions) / values.style.length), values.seed);
}
console.table(results);

console.error('Killing processes as they write...');
const killed = await kills(Number(values.kills), values.seed);
console.table({ killed });

const failures = [...Object.values(results), killed].flatMap((tally) => [
  tally.agentLinesLost,
  tally.clicksLostUnreported,
  tally.corruptFiles,
  tally.strayFiles,
]);
process.exitCode = failures.some(Boolean) ? 1 : 0;
