export const TREATMENTS = ['plans', 'notes', 'ignore'] as const;
export type Treatment = (typeof TREATMENTS)[number];

/** The user's rules from plandeck.json: globs as in a .gitignore, listed by how their files are treated. */
export type FileRules = Partial<Record<Treatment, string[]>>;

/** The glob that matches this file or folder, and no other. A folder's path ends in a slash. */
export function globFor(path: string): string {
  return `/${path.replace(/[\\*[\]]/g, '\\$&').replaceAll('?', '[?]')}`;
}

/** What a glob says apart from its wildcards. */
export function spelledOut(glob: string): string {
  return glob.replace(/^\.?\//, '').replace(/\\(.)|\[[^\]]*\]|\*+\/?|\?/g, '$1');
}

export function treatmentOf(rules: FileRules, glob: string): Treatment | null {
  return TREATMENTS.find((treatment) => rules[treatment]?.includes(glob)) ?? null;
}

/** The rules with `glob` in one list only, or in none. */
export function withRule<Rules extends FileRules>(rules: Rules, glob: string, as: Treatment | null): Rules {
  const changed: FileRules = { ...rules };
  for (const treatment of TREATMENTS) {
    const globs = rules[treatment]?.filter((other) => other !== glob) ?? [];
    if (treatment === as) globs.push(glob);
    if (globs.length > 0) changed[treatment] = globs;
    else if (rules[treatment]?.length) delete changed[treatment];
  }
  return changed as Rules;
}
