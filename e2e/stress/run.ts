// npm run stress -- [--actions 10000] [--kills 200] [--seed TEXT] [--pause 10] [--style append|in-place|rename]
import { parseArgs } from 'node:util';
import { kills } from './kills';
import { race, STYLES } from './race';

const { values } = parseArgs({
  options: {
    actions: { type: 'string', default: '10000' },
    kills: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
    pause: { type: 'string', default: '10' },
    style: { type: 'string', multiple: true, default: STYLES },
  },
});

console.error(`Racing agents that write by ${values.style.join(', ')}...`);
const share = Math.ceil(Number(values.actions) / values.style.length);
const tallies = await Promise.all(values.style.map((style) => race(style, share, values.seed, values.pause)));
const results = Object.fromEntries(values.style.map((style, index) => [style, tallies[index]]));
console.table(results);

console.error('Killing processes as they write...');
const killed = await kills(Number(values.kills), values.seed);
console.table({ killed });

const failures = [...tallies, killed].flatMap((tally) => [
  tally.agentLinesLost,
  tally.clicksLostUnreported,
  tally.corruptFiles,
  tally.strayFiles,
]);
process.exitCode = failures.some(Boolean) ? 1 : 0;
