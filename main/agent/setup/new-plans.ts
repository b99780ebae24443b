import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { DAILY_FILES, NAME_OF_WORK } from '../../contract/classes/vocabulary';
import { loadContract } from '../../contract/load';
import { planPaths } from '../../folder/reading/listing';
import { readOpening, surveyFolder } from '../../folder/reading/survey';

/** Any of these marks a folder as a project of code, whose agent plans pieces of work and not days. */
const SIGNS_OF_CODE = [
  ...['src', 'package.json', 'pyproject.toml', 'requirements.txt', 'Cargo.toml', 'go.mod', 'Gemfile'],
  ...[
    'pom.xml',
    'build.gradle',
    'build.gradle.kts',
    'composer.json',
    'Package.swift',
    'Makefile',
    'CMakeLists.txt',
  ],
];
const FOLDER_OF_PLANS = /(^|\/)(plans?|specs?)$/i;
const MOST_OPENED = 200;

function commonest(folders: string[]): string | undefined {
  const countOf = (folder: string): number => folders.filter((each) => each === folder).length;
  return [...new Set(folders)].sort((a, b) => countOf(b) - countOf(a))[0];
}

/** Where an agent should put a new plan, going by the plans that the folder has. */
export async function inferNewPlans(root: string): Promise<string> {
  const { rules } = await loadContract(root);
  const paths = await planPaths(root, rules);
  const { survey, daily } = await surveyFolder(root, paths, rules);
  const [latest] = daily;
  // If the path has a year or month besides the full date, the newest file itself is a clearer example than a
  // pattern.
  const pattern = latest?.path.replace(/\d{4}-\d\d-\d\d/g, 'YYYY-MM-DD');
  if (latest && pattern) return /\d{4}/.test(pattern) ? latest.path : pattern;

  const plans: string[] = [];
  for (const path of paths.filter((each) => survey.roleOf(each, null) === 'plan').slice(0, MOST_OPENED))
    if (survey.roleOf(path, await readOpening(root, path)) === 'plan') plans.push(path);
  const has = (name: string): boolean => existsSync(join(root, name));
  const folder =
    commonest(paths.map((path) => posix.dirname(path)).filter((each) => FOLDER_OF_PLANS.test(each))) ??
    commonest(plans.map((path) => posix.dirname(path))) ??
    (SIGNS_OF_CODE.some(has) ? (has('docs') ? 'docs/plans' : 'plans') : undefined);
  return folder === undefined ? DAILY_FILES : posix.join(folder, `${NAME_OF_WORK}.md`);
}
