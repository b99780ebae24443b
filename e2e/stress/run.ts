// npm run stress -- [--actions 10000] [--changes 3000] [--kills 200] [--seed TEXT] [--pause 10] [--style append|in-place|rename]
import { parseArgs } from 'node:util';
import { kills, killsInMoves } from './kills';
import { race, STYLES } from './race';
import { shuffle } from './shuffle';

const { values } = parseArgs({
  options: {
    actions: { type: 'string', default: '10000' },
    changes: { type: 'string', default: '3000' },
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

console.error('Moving, reordering and leaving notes beside them...');
const changes = Math.ceil(Number(values.changes) / values.style.length);
const shuffles = await Promise.all(
  values.style.map((style) => shuffle(style, changes, values.seed, values.pause)),
);
console.table(Object.fromEntries(values.style.map((style, index) => [style, shuffles[index]])));

console.error('Killing processes as they write...');
const killed = await kills(Number(values.kills), values.seed);
const killedMoving = await killsInMoves(Number(values.kills), values.seed);
console.table({ killed, killedMoving });

const failures = [...tallies, ...shuffles, killed, killedMoving].flatMap((tally) => [
  tally.agentLinesLost,
  tally.clicksLostUnreported,
  tally.corruptFiles,
  tally.strayFiles,
  tally.falseAlarms,
]);
process.exitCode = failures.some(Boolean) ? 1 : 0;
