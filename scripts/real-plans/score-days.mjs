// Scores how the built `rollover` and `outbox` follow items from one real plan to the next. See README.md.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseAll, plandeck, scratch } from './lib/command.mjs';
import { hasCopy, withBytes, writeUnder } from './lib/copies.mjs';
import { percent, shareOf, stop } from './lib/report.mjs';
import { groupBy, readTable } from './lib/sets.mjs';

const { values: flags, positionals: tables } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, json: { type: 'boolean' } },
});

/** Puts two days alone in a folder. It gives the earlier plan, and its lines that are still listed on the later day. */
function followPair({ repo, blobA, dateA, blobB, dateB }) {
  const folder = fs.mkdtempSync(path.join(scratch, 'pair-'));
  const days = withBytes(repo, [
    { name: `${dateA}.md`, blob: blobA },
    { name: `${dateB}.md`, blob: blobB },
  ]);
  if (days.length < 2) stop(`The copy of ${repo} lacks ${blobA} or ${blobB}.`);
  const [earlier] = days.map((day) => writeUnder(folder, day));
  const ask = (command) => JSON.parse(plandeck(command, folder, '--today', dateB, '--all', '--json'));
  const listed = [...ask('rollover').tasks, ...ask('outbox').items].filter(
    (row) => row.path === days[0].name,
  );
  return { plan: parseAll([earlier])[0], listedLines: new Set(listed.map(({ line }) => line)) };
}

/** An item that was left behind must still be listed from the earlier day, and one that was carried must not. */
function judgePair(rows) {
  const { plan, listedLines } = followPair(rows[0]);
  return rows.map((row) => ({
    ...row,
    isRead: plan[`${row.kind}s`].some(({ line }) => line === Number(row.line)),
    isRight: listedLines.has(Number(row.line)) === (row.label === 'left'),
  }));
}

function printFault({ repo, blobA, line, label, blobB, lineB }) {
  console.log(
    `${repo} ${blobA}:${line} ${label === 'left' ? 'hidden' : `shown again beside ${blobB}:${lineB}`}`,
  );
}

function score(rows) {
  const tally = (label) => {
    const counted = rows.filter((row) => row.isRead && row.label === label);
    return { right: counted.filter(({ isRight }) => isRight).length, of: counted.length };
  };
  const unread = rows.filter(({ isRead }) => !isRead).length;
  return { same: tally('same'), reworded: tally('reworded'), left: tally('left'), unread };
}

function printScore({ same, reworded, left, unread }) {
  const inWords = ({ right, of }) => `${right} of ${of} (${percent(shareOf(right, of))})`;
  console.log(`left behind and still shown: ${inWords(left)}`);
  console.log(`carried in the same words and joined: ${inWords(same)}`);
  console.log(`reworded and joined: ${inWords(reworded)}`);
  console.log(`not read as items, so not counted: ${unread}`);
}

if (tables.length === 0) stop('Name a table of labels, such as scripts/real-plans/sets/days.tsv.');
const labelled = tables.flatMap((table) => readTable(table));
const atHand = labelled.filter(({ repo }) => hasCopy(repo));
if (atHand.length === 0) stop('None of the repositories is under MIRRORS.');
if (atHand.length < labelled.length)
  console.error(`${atHand.length} of ${labelled.length} items are under MIRRORS.`);
const pairs = groupBy(atHand, ({ repo, blobA, dateA, blobB, dateB }) =>
  [repo, blobA, dateA, blobB, dateB].join(),
);
const rows = [...pairs.values()].flatMap(judgePair);
if (flags.list) rows.filter(({ isRead, isRight }) => isRead && !isRight).forEach(printFault);
if (flags.json) console.log(JSON.stringify(score(rows)));
else printScore(score(rows));
