import ignore from 'ignore';
import { type FileRules, spelledOut, type Treatment, TREATMENTS } from './globs';

/** What the user has said of a path, if anything. A folder's path ends in a slash. */
export type PathTreatment = (path: string) => Treatment | null;

/** Where several globs match, the one that spells out most of the path decides. */
export function rulingOf(rules: FileRules): PathTreatment {
  const globs = TREATMENTS.toReversed()
    .flatMap((treatment) =>
      (rules[treatment] ?? []).map((glob) => ({
        treatment,
        length: spelledOut(glob).length,
        matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(glob.replace(/^\.\//, '/')),
      })),
    )
    .sort((a, b) => b.length - a.length);
  return (path) => globs.find(({ matcher }) => matcher.ignores(path))?.treatment ?? null;
}
