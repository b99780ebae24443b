// Fits the weights of tasks to labelled sets, and scores the fit on owners that it has not seen. README.md explains it.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { NEVER, tiersOf } from '../../shared/plan/evidence/sign';
import { GUESSED_TASK_EVIDENCE, TASK_EVIDENCE } from '../../shared/plan/evidence/tasks/index';
import { withWeights, type Place, type TaskWeights } from '../../shared/plan/evidence/tasks/weights';
import { readItems } from '../../shared/plan/read';
import { fit, type Example, type Prior } from './lib/regression';
import { stop } from './lib/report.mjs';
import { judged, printFaults, printScore, score } from './lib/score.mjs';
import { groupBy, readSet } from './lib/sets.mjs';
import { examplesOf, inventedPlans, type LabelledPlan } from './lib/task-examples';

const FITTED = path.join(import.meta.dirname, '../../shared/plan/evidence/tasks/fitted.json');
const FOLDS = 5;
/** A point of a sum is worth this much in the log of the odds. */
const ODDS_PER_POINT = 0.6;
/** The log of the odds at which a task is sure. A higher one gives fewer false tasks, and more maybes. */
const SURE_ODDS = 0.9;
const SIGN_PULL = 8;
const WORD_PULL = 12;
/** In points. The bounds keep a few owners' habits from outweighing plain sense. */
const FURTHEST_FROM_GUESS = 1.5;
const FURTHEST_FROM_NOTHING = 0.6;
/** A word that fewer owners write may be private, and teaches nothing about others. Never set it below three. */
const FEWEST_OWNERS = 5;
const LEAST_WORD_WEIGHT = 0.15;
/** An owner with more lines than this counts for less with each. */
const LINES_PER_OWNER = 20;
/** An invented line counts for little, and three times as much after each round that misreads it. */
const INVENTED_SHARE = 0.15;
const ROUNDS = 10;

const { values: flags, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, list: { type: 'boolean' } },
});
if (sets.length === 0) stop('Name the sets, such as scripts/real-plans/sets/{tune,check,more}.');

const { own, setting, list } = GUESSED_TASK_EVIDENCE;
const SURE = tiersOf(GUESSED_TASK_EVIDENCE).sure;
const SIGNS = [...own, ...setting, ...(list?.signs ?? [])].filter(({ weight }) => weight !== NEVER);

const readWith = (weights: TaskWeights): void =>
  void Object.assign(TASK_EVIDENCE, withWeights(GUESSED_TASK_EVIDENCE, weights));

/** The examples list every sign that holds, so one that is worth nothing must not be left out while they are made. */
function withEverySign(weights: TaskWeights): TaskWeights {
  const signs = SIGNS.map(({ name, weight }) => [name, (weights.signs[name] ?? weight) || Number.EPSILON]);
  return { ...weights, signs: Object.fromEntries(signs) };
}

const GUESSES = withEverySign({ signs: {}, words: {} });

function readFiles() {
  readWith(GUESSES);
  return sets.flatMap((set) =>
    readSet(set).map((file) => {
      const tasks = file.labels.filter(({ kind }) => kind === 'task');
      const labelOf: LabelledPlan['labelOf'] = ({ first: { index } }) => {
        if (tasks.some(({ first, sure }) => sure && first === index + 1)) return true;
        return tasks.some(({ first, last, sure }) => !sure && first <= index + 1 && index < last)
          ? null
          : false;
      };
      const plan = { name: file.id, path: file.name, text: new TextDecoder().decode(file.bytes), labelOf };
      return { ...file, set, owner: file.repo.split('/')[0].toLowerCase(), plan, examples: examplesOf(plan) };
    }),
  );
}

type File = ReturnType<typeof readFiles>[number];

const priorOf = (guess: number, pull: number, least: number, most: number): Prior => ({
  guess: guess * ODDS_PER_POINT,
  pull,
  least: least * ODDS_PER_POINT,
  most: most * ODDS_PER_POINT,
});

/** A sign keeps the direction that it was guessed to have, so that an explanation still makes sense. */
function priorsFor(files: File[]): Map<string, Prior> {
  const priors = new Map<string, Prior>();
  for (const { name, weight } of SIGNS) {
    const reach = weight === 0 ? FURTHEST_FROM_NOTHING : FURTHEST_FROM_GUESS;
    const least = Math.max(weight - reach, weight > 0 ? 0.1 : -Infinity);
    const most = Math.min(weight + reach, weight < 0 ? 0 : Infinity);
    priors.set(name, priorOf(weight, SIGN_PULL, least, most));
  }
  const owners = new Map<string, Set<string>>();
  for (const { owner, examples } of files)
    for (const word of examples.flatMap(({ words }) => words))
      owners.set(word, (owners.get(word) ?? new Set()).add(owner));
  for (const word of [...owners.keys()].sort())
    if ((owners.get(word)?.size ?? 0) >= FEWEST_OWNERS)
      priors.set(word, priorOf(0, WORD_PULL, -FURTHEST_FROM_NOTHING, FURTHEST_FROM_NOTHING));
  return priors;
}

function inPoints(odds: Map<string, number>): TaskWeights {
  const weights: TaskWeights = { signs: {}, words: {} };
  for (const [feature, value] of odds) {
    const points = Math.round((10 * value) / ODDS_PER_POINT) / 10 || 0;
    const [place, word] = feature.split(' ') as [Place, string];
    if (SIGNS.some(({ name }) => name === feature)) weights.signs[feature] = points;
    else if (Math.abs(points) >= LEAST_WORD_WEIGHT) (weights.words[place] ??= {})[word] = points;
  }
  return weights;
}

const invented = inventedPlans();

const inventedExamples = () =>
  invented.flatMap((plan) => examplesOf(plan).map((one) => ({ ...one, key: `${plan.name}:${one.line}` })));

readWith(GUESSES);
/** Lines that the guesses misread need a new sign. Weights that were bent to them would misread others. */
const BEYOND_WEIGHTS = new Set(
  inventedExamples()
    .filter(({ isTrue, isSure }) => isTrue !== isSure)
    .map(({ key }) => key),
);

/** Also gives the invented lines that are still misread. */
function fitTo(files: File[]): { weights: TaskWeights; misread: string[] } {
  const real = [...groupBy(files, ({ owner }) => owner).values()].flatMap((owned) => {
    const examples = owned.flatMap((file) => file.examples);
    const share = Math.min(1, Math.sqrt(LINES_PER_OWNER / examples.length));
    return examples.map(({ signs, words, isTrue }): Example => ({
      features: [...signs, ...words],
      isTrue,
      share,
    }));
  });
  const priors = priorsFor(files);
  const offset = SURE_ODDS - ODDS_PER_POINT * SURE;
  const shares = new Map<string, number>();
  readWith(GUESSES);
  let examples = inventedExamples();
  for (let round = 1; ; round += 1) {
    // Invented plans show shapes. What a word is worth is learnt from real ones alone.
    const held = examples.map(({ signs, words, isTrue, key }) => ({
      features: signs,
      passive: words,
      isTrue,
      share: shares.get(key) ?? INVENTED_SHARE,
    }));
    const weights = inPoints(fit([...real, ...held], priors, offset));
    readWith(withEverySign(weights));
    examples = inventedExamples();
    const misread = examples.filter(({ isTrue, isSure }) => isTrue !== isSure).map(({ key }) => key);
    const mendable = misread.filter((key) => !BEYOND_WEIGHTS.has(key));
    if (mendable.length === 0 || round === ROUNDS) return { weights, misread };
    for (const key of mendable) shares.set(key, 3 * (shares.get(key) ?? INVENTED_SHARE));
  }
}

/** Reads each file with weights that were fitted without its owner. */
function crossValidate(files: File[]): void {
  const owners = [...new Set(files.map(({ owner }) => owner))].sort();
  const results = Array.from({ length: FOLDS }, (_, fold) => {
    const isHeldOut = ({ owner }: File): boolean => owners.indexOf(owner) % FOLDS === fold;
    readWith(fitTo(files.filter((file) => !isHeldOut(file))).weights);
    return files
      .filter(isHeldOut)
      .map((file) => judged(file, readItems(file.plan.text, { path: file.name })));
  }).flat();
  if (flags.list) results.forEach(printFaults);
  for (const [set, some] of [...groupBy(results, (file) => file.set), ['all sets', results] as const]) {
    console.log(`\n${set}, cross-validated by owner:`);
    printScore(score(some));
  }
}

const files = readFiles();
if (files.length === 0) stop('None of the files is under MIRRORS.');
if (flags.write) {
  const { weights, misread } = fitTo(files);
  fs.writeFileSync(FITTED, `${JSON.stringify(weights, null, 2)}\n`);
  console.log(
    `Wrote ${path.relative('.', FITTED)}. Invented lines that it misreads: ${misread.join('; ') || 'none'}`,
  );
} else crossValidate(files);
