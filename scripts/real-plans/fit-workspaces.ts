// Fits the weights of the plan-or-note signs to labelled workspaces, and cross-validates them by owner.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { openingOf } from '../../shared/workspace/opening';
import { FOR_A_NOTE, FOR_A_PLAN, signsOf } from '../../shared/workspace/signs';
import { Survey } from '../../shared/workspace/survey';
import { withBytes } from './lib/copies.mjs';
import { stop } from './lib/report.mjs';
import { readWorkspaces, summaryOf } from './lib/workspaces.mjs';

interface Example {
  owner: string;
  name: string;
  role: string;
  signs: string[];
  /** The signs of its path alone, by which a file is judged until it is read. */
  unreadSigns: string[];
  /** The role, where a rule gives it whatever the weights say. */
  ruled: 'plan' | 'note' | null;
}

type Weights = Record<string, number>;

/** A hidden plan is a loss and a listed note a nuisance, so the plans together count this many times the notes. */
const COST_OF_A_HIDDEN_PLAN = 2.5;
const SHARE_OF_UNREAD = 0.2;
/** Each weight is drawn towards this size, so that a sign that few owners show still counts. */
const PRIOR = { size: 0.8, pull: 0.002 };
const DESCENT = { steps: 600, rate: 1.5 };
const FOLDS = 5;
const BIAS = 'is any file';

const DIRECTIONS = new Map([
  ...Object.keys(FOR_A_PLAN).map((name) => [name, 1] as const),
  ...Object.keys(FOR_A_NOTE).map((name) => [name, -1] as const),
]);

const sumOf = (signs: string[], weights: Weights): number =>
  signs.reduce((sum, name) => sum + (weights[name] ?? 0), 0);

function examplesOf(table: string): Example[] {
  return readWorkspaces(table).flatMap(({ repo, files, labelled }) => {
    const [owner = '', folder] = repo.split('/');
    const survey = new Survey(
      files.map(({ name }) => name),
      {},
      folder,
    );
    return withBytes(repo, labelled).map(({ name, role, bytes }) => {
      const opening = openingOf(bytes.toString());
      const file = survey.evidenceOf(name, opening);
      const lifted = survey.isSurelyAPlan(file) ? 'plan' : null;
      const ruled = survey.exclusionOf(name, opening) ? 'note' : lifted;
      return {
        owner,
        name,
        role,
        ruled,
        signs: signsOf(file),
        unreadSigns: signsOf({ ...file, opening: null }),
      };
    });
  });
}

/** An owner counts by the square root of their files, so that no one's habits decide. */
function sharesOf(examples: Example[]): number[] {
  const shares = examples.map(
    ({ owner, role }) =>
      examples.filter((other) => other.owner === owner && other.role === role).length ** -0.5,
  );
  const totals: Weights = {};
  examples.forEach(({ role }, at) => (totals[role] = (totals[role] ?? 0) + (shares[at] ?? 0)));
  return examples.map(
    ({ role }, at) =>
      ((shares[at] ?? 0) / (totals[role] ?? 1)) * (role === 'plan' ? COST_OF_A_HIDDEN_PLAN : 1),
  );
}

/** Logistic regression by gradient descent. A sign can weigh only in the direction of its table. */
function fit(all: Example[]): Weights {
  const examples = all.filter(({ ruled }) => ruled !== 'note');
  const shares = sharesOf(examples);
  const rows = examples.flatMap(({ role, signs, unreadSigns }, at) => [
    { isPlan: role === 'plan', signs, share: shares[at] ?? 0 },
    { isPlan: role === 'plan', signs: unreadSigns, share: (shares[at] ?? 0) * SHARE_OF_UNREAD },
  ]);
  const weights: Weights = {};
  for (let step = 0; step < DESCENT.steps; step++) {
    const slopes: Weights = {};
    for (const { isPlan, signs, share } of rows) {
      const error = 1 / (1 + Math.exp(-sumOf(signs, weights))) - Number(isPlan);
      for (const name of signs) slopes[name] = (slopes[name] ?? 0) + error * share;
    }
    for (const [name, direction] of DIRECTIONS) {
      const weight = weights[name] ?? 0;
      const pull = name === BIAS ? 0 : PRIOR.pull * (weight - direction * PRIOR.size);
      const next = weight - DESCENT.rate * ((slopes[name] ?? 0) + pull);
      weights[name] = name === BIAS || next * direction > 0 ? next : 0;
    }
  }
  return Object.fromEntries(
    Object.entries(weights).map(([name, weight]) => [name, Number(weight.toFixed(2))]),
  );
}

function crossValidate(examples: Example[]): (Example & { isPlan: boolean; sum: number })[] {
  const owners = [...new Set(examples.map(({ owner }) => owner))].sort();
  const foldOf = ({ owner }: Example): number => owners.indexOf(owner) % FOLDS;
  const fitted = Array.from({ length: FOLDS }, (_, fold) =>
    fit(examples.filter((each) => foldOf(each) !== fold)),
  );
  return examples.map((example) => {
    const sum = sumOf(example.signs, fitted[foldOf(example)] ?? {});
    return { ...example, sum, isPlan: example.ruled ? example.ruled === 'plan' : sum > 0 };
  });
}

const {
  values: flags,
  positionals: [table],
} = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' } },
});
const examples = examplesOf(table ?? stop('Name a table, such as scripts/real-plans/sets/workspaces.tsv.'));
const results = crossValidate(examples);
for (const { owner, name, role, isPlan, ruled, sum } of flags.list ? results : []) {
  if (isPlan !== (role === 'plan'))
    console.log(`${owner}:${name} is a ${role} (${ruled ? 'by a rule' : sum.toFixed(1)})`);
}
console.log(`Cross-validated by owner: ${summaryOf(results)}`);

const lines = Object.entries(fit(examples)).map(([name, weight]) => `  '${name}': ${weight},\n`);
writeFileSync(
  new URL('../../shared/workspace/weights.ts', import.meta.url),
  '// Generated by scripts/real-plans/fit-workspaces.ts. Do not edit.\n' +
    `export const WEIGHTS: Record<string, number> = {\n${lines.join('')}};\n`,
);
