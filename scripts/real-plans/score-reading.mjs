// Scores the built `plandeck parse` against the labels of one or more sets. README.md explains the flags and figures.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseAll, plandeck, scratch } from './lib/command.mjs';
import { writeUnder } from './lib/copies.mjs';
import { stop } from './lib/report.mjs';
import { judged, printFaults, printScore, score } from './lib/score.mjs';
import { readSet } from './lib/sets.mjs';

const { values: flags, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean' },
    json: { type: 'boolean' },
    only: { type: 'string' },
    answers: { type: 'string' },
    perfect: { type: 'boolean' },
  },
});

/** The path of a second reader's answer: a model's, or one made of the sure labels. */
function answerFor({ id, labels }) {
  if (flags.answers) return path.resolve(flags.answers, `${id}.json`);
  const items = labels
    .filter(({ sure }) => sure)
    .map(({ kind, first, last }) => ({ kind, line: first, endLine: last }));
  const answer = path.join(scratch, `${id}.json`);
  fs.writeFileSync(answer, JSON.stringify({ items }));
  return answer;
}

function reread(file) {
  try {
    plandeck('reread', file.path, '--with', `cat "${answerFor(file)}"`);
  } catch (error) {
    console.error(`${file.id}: reread failed: ${String(error.stderr).trim().split('\n')[0]}`);
  }
}

function readAndJudge() {
  const files = sets
    .flatMap((set) => readSet(set, flags.only))
    .map((file) => ({ ...file, path: writeUnder(path.join(scratch, file.id), file) }));
  if (files.length === 0) stop('None of the files is under MIRRORS.');
  if (flags.answers || flags.perfect) files.forEach(reread);
  return parseAll(files.map((file) => file.path)).map((plan, at) => judged(files[at], plan));
}

if (sets.length === 0) stop('Name a set, such as scripts/real-plans/sets/tune.');
const files = readAndJudge();
if (flags.list) files.forEach(printFaults);
if (flags.json) console.log(JSON.stringify(score(files)));
else printScore(score(files));
