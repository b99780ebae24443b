// Scores the built `plandeck parse` against the labels of one or more sets. README.md explains the flags and figures.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseAll, plandeck, scratch } from './lib/command.mjs';
import { writeUnder } from './lib/copies.mjs';
import { judge, standsOn } from './lib/judge.mjs';
import { percent, shareOf, stop } from './lib/report.mjs';
import { groupBy, readSet } from './lib/sets.mjs';

const GROUP_NAMES = { boxes: 'boxes', tasks: 'tasks with no box', decisions: 'decisions', drafts: 'drafts' };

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
  return parseAll(files.map((file) => file.path)).map((plan, at) => {
    const findings = judge(plan, files[at]);
    const faults = findings.filter(({ outcome }) => outcome !== 'right');
    return { ...files[at], maybes: plan.maybe ?? [], findings, faults };
  });
}

function scoreGroup(findings) {
  const having = (outcome) => findings.filter((finding) => finding.outcome === outcome);
  const [exact, missed, wrong] = [having('right').length, having('missed').length, having('false').length];
  const found = exact + having('inexact').length;
  const reached = found + having('missed').filter(({ hasMaybe }) => hasMaybe).length;
  return {
    found,
    missed,
    false: wrong,
    exact,
    precision: shareOf(found, found + wrong),
    recall: shareOf(found, found + missed),
    reach: shareOf(reached, found + missed),
  };
}

function score(files) {
  const findings = groupBy(
    files.flatMap((file) => file.findings),
    ({ group }) => group,
  );
  const maybes = files.flatMap((file) =>
    file.maybes.map((maybe) => file.labels.some((label) => standsOn(maybe, label))),
  );
  return {
    files: files.length,
    faultless: files.filter(({ faults }) => faults.length === 0).length,
    truthful: files.filter(({ faults }) => faults.every(({ outcome }) => outcome === 'missed')).length,
    maybe: { shown: maybes.length, onALabel: maybes.filter(Boolean).length },
    ...Object.fromEntries(
      Object.keys(GROUP_NAMES).map((group) => [group, scoreGroup(findings.get(group) ?? [])]),
    ),
  };
}

function printFaults({ id, repo, name, faults }) {
  for (const { line, group, outcome } of faults)
    console.log(`${id} ${repo}:${name}:${line} ${group} ${outcome}`);
}

function printScore(result) {
  for (const [group, name] of Object.entries(GROUP_NAMES)) {
    const { found, missed, false: wrong, precision, recall, reach } = result[group];
    const shares = `precision ${percent(precision)}, recall ${percent(recall)}, reach ${percent(reach)}`;
    console.log(`${name}: ${found} found, ${missed} missed, ${wrong} false; ${shares}`);
  }
  const ofFiles = (count) => `${count} of ${result.files} (${percent(count / result.files)})`;
  console.log(`exact bodies: ${result.drafts.exact} of ${result.drafts.found}`);
  console.log(`maybes on a labelled item: ${result.maybe.onALabel} of ${result.maybe.shown}`);
  console.log(`truthful files: ${ofFiles(result.truthful)}`);
  console.log(`faultless files: ${ofFiles(result.faultless)}`);
}

if (sets.length === 0) stop('Name a set, such as scripts/real-plans/sets/tune.');
const files = readAndJudge();
if (flags.list) files.forEach(printFaults);
if (flags.json) console.log(JSON.stringify(score(files)));
else printScore(score(files));
