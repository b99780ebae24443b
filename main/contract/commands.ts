import { relative, resolve, sep } from 'node:path';
import { messageOf, PlandeckError } from '../../shared/errors';
import { firstTargets, NEW_CONTRACT } from './beginning';
import { diffOf } from './diff';
import { describeDrift } from './drift';
import { readFromDisk, writeChanges, type ReadFile } from './files';
import { CONTRACT_FILE } from './file-name';
import { readManifest, rewriteManifest, type ManifestFile } from './manifest-file';
import { problemsOf, propagate } from './propagate';
import { isClassName, unknownClass } from './registry';
import { CLASS_NAMES, type ClassName } from './schema';
import { stagedReader } from './staged';
import { locateTarget } from './targets';

const SYNC = '`plandeck contract sync --write`';

export function classesNamed(names: string[]): readonly ClassName[] {
  const unknown = names.find((name) => !isClassName(name));
  if (unknown !== undefined) throw new PlandeckError('invalid', `${unknownClass(unknown)}.`);
  return CLASS_NAMES.filter((name) => names.length === 0 || names.includes(name));
}

async function requireManifest(folder: string, read?: ReadFile): Promise<ManifestFile> {
  const manifest = await readManifest(folder, read);
  if (manifest.text !== null) return manifest;
  throw new PlandeckError(
    'failed',
    `${folder} has no ${CONTRACT_FILE}. Run \`plandeck contract init\` there.`,
  );
}

export async function init(folder: string): Promise<void> {
  const { text, contract } = await readManifest(folder);
  if (text !== null && contract.targets) return console.log(`${CONTRACT_FILE} is already set up.`);
  const names = await firstTargets(folder);
  await addTargets(
    folder,
    names.map((name) => resolve(folder, name)),
    CLASS_NAMES,
  );
}

export async function addTargets(
  folder: string,
  files: string[],
  classes: readonly ClassName[],
): Promise<void> {
  const manifest = await readManifest(folder);
  const targets = { ...manifest.contract.targets };
  const names: string[] = [];
  let isAnyOutside = false;
  for (const file of files) {
    const name = file.startsWith('~/') ? file : relative(folder, resolve(file)).replaceAll(sep, '/');
    const { outside } = await locateTarget(folder, name).catch((error: unknown) => {
      throw new PlandeckError('invalid', `${file}: ${messageOf(error)}.`);
    });
    for (const className of classes) targets[className] = [...new Set(targets[className]).add(name)];
    names.push(name);
    isAnyOutside ||= outside;
  }
  const base = manifest.text === null ? NEW_CONTRACT : manifest.contract;
  await writeChanges([rewriteManifest(manifest, { ...base, targets })]);
  for (const name of names) console.log(`${CONTRACT_FILE}: ${name} is a target of ${classes.join(', ')}.`);
  console.log(`Run ${SYNC}${isAnyOutside ? ' with --allow-outside' : ''} to fill in the blocks.`);
}

/** False when a target was left out of step. */
export async function sync(
  folder: string,
  classes: readonly ClassName[],
  { write, allowOutside }: { write?: boolean; allowOutside?: boolean },
): Promise<boolean> {
  const { contract } = await requireManifest(folder);
  const propagation = await propagate(folder, contract, { classes, allowOutside: true, read: readFromDisk });
  const { changes } = propagation;
  const problems = problemsOf(propagation);
  for (const change of changes) {
    const { name, file } = change;
    console.log(diffOf(change));
    if (!write) continue;
    if (change.outside && !allowOutside) {
      problems.push(`${name} is outside the folder (${file}), and was not written. Add --allow-outside`);
    } else {
      await writeChanges([change]);
      console.log(`Wrote ${name}.`);
    }
  }
  for (const problem of problems) console.error(`plandeck: ${problem}.`);
  if (changes.length + problems.length === 0) console.log('Every target is in step.');
  if (changes.length > 0 && !write) console.log('Nothing was written. Add --write to make these changes.');
  return problems.length === 0;
}

/** False on drift. */
export async function check(
  folder: string,
  classes: readonly ClassName[],
  { staged }: { staged?: boolean },
): Promise<boolean> {
  const read = staged ? await stagedReader(folder) : readFromDisk;
  const { contract } = await requireManifest(folder, read);
  const { blocks, changes } = await propagate(folder, contract, { classes, allowOutside: true, read });
  for (const className of classes) {
    const own = blocks.filter((block) => block.className === className);
    const drift = own.flatMap(describeDrift);
    const names = own.map(({ name }) => name).join(', ') || 'no targets';
    console.log(drift.length > 0 ? `DRIFT ${className}` : `OK    ${className} (${names})`);
    for (const line of drift) console.log(`      ${line}`);
  }
  if (changes.length > 0) console.log(`\nRun ${SYNC}${staged ? ', and stage the files that it names' : ''}.`);
  return blocks.every(({ state }) => state === 'ok');
}
