// Adds up what Plandeck read in labelled files, and prints the figures.
import { judge, standsOn } from './judge.mjs';
import { percent, shareOf } from './report.mjs';
import { groupBy } from './sets.mjs';

const GROUP_NAMES = { boxes: 'boxes', tasks: 'tasks with no box', decisions: 'decisions', drafts: 'drafts' };

/** A labelled file, with how its reading compares to its labels. */
export function judged(file, plan) {
  const findings = judge(plan, file);
  const faults = findings.filter(({ outcome }) => outcome !== 'right');
  return { ...file, maybes: plan.maybe ?? [], findings, faults };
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

export function score(files) {
  const findings = groupBy(
    files.flatMap((file) => file.findings),
    ({ group }) => group,
  );
  const maybes = files.flatMap((file) =>
    file.maybes.map((maybe) => ({ ...maybe, isTrue: file.labels.some((label) => standsOn(maybe, label)) })),
  );
  const tally = (some) => ({ shown: some.length, onALabel: some.filter(({ isTrue }) => isTrue).length });
  return {
    files: files.length,
    faultless: files.filter(({ faults }) => faults.length === 0).length,
    truthful: files.filter(({ faults }) => faults.every(({ outcome }) => outcome === 'missed')).length,
    maybe: tally(maybes),
    maybeTasks: tally(maybes.filter(({ type }) => type === 'task')),
    ...Object.fromEntries(
      Object.keys(GROUP_NAMES).map((group) => [group, scoreGroup(findings.get(group) ?? [])]),
    ),
  };
}

export function printFaults({ id, repo, name, faults }) {
  for (const { line, group, outcome } of faults)
    console.log(`${id} ${repo}:${name}:${line} ${group} ${outcome}`);
}

export function printScore(result) {
  for (const [group, name] of Object.entries(GROUP_NAMES)) {
    const { found, missed, false: wrong, precision, recall, reach } = result[group];
    const shares = `precision ${percent(precision)}, recall ${percent(recall)}, reach ${percent(reach)}`;
    console.log(`${name}: ${found} found, ${missed} missed, ${wrong} false; ${shares}`);
  }
  const ofFiles = (count) => `${count} of ${result.files} (${percent(count / result.files)})`;
  console.log(`exact bodies: ${result.drafts.exact} of ${result.drafts.found}`);
  const ofMaybes = ({ onALabel, shown }) => `${onALabel} of ${shown} (${percent(shareOf(onALabel, shown))})`;
  console.log(
    `maybes on a labelled item: ${ofMaybes(result.maybe)}; of tasks alone: ${ofMaybes(result.maybeTasks)}`,
  );
  console.log(`truthful files: ${ofFiles(result.truthful)}`);
  console.log(`faultless files: ${ofFiles(result.faultless)}`);
}
