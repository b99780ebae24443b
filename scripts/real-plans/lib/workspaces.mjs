// Joins the table of plan-or-note labels to the workspaces that it describes.
import { hasCopy, markdownAt } from './copies.mjs';
import { stop } from './report.mjs';
import { groupBy, readTable } from './sets.mjs';

/**
 * @typedef {object} Workspace
 * @property {string} repo
 * @property {import('./copies.mjs').Entry[]} files Every Markdown file, labelled or not.
 * @property {{ name: string, blob: string, role: string }[]} labelled
 */

/**
 * The workspaces that have a copy, of one round or of all.
 * @type {(table: string, round?: string) => Workspace[]}
 */
export function readWorkspaces(table, round) {
  const listed = readTable(table).filter((row) => round === undefined || row.round === round);
  const rows = listed.filter(({ repo }) => hasCopy(repo));
  if (rows.length === 0) stop(`None of the workspaces of ${table} is under MIRRORS.`);
  if (rows.length < listed.length)
    console.error(`${rows.length} of ${listed.length} files are under MIRRORS.`);
  return [...groupBy(rows, ({ repo, commit }) => `${repo} ${commit}`).values()].map((labels) => {
    const [{ repo, commit }] = labels;
    const files = markdownAt(repo, commit);
    const labelled = labels.flatMap(({ blob, role }) => {
      const file = files.find((each) => each.blob === blob);
      return file ? { ...file, role } : [];
    });
    return { repo, files, labelled };
  });
}

/**
 * The share of plans that were kept, and of notes that were left out.
 * @type {(results: { role: string, isPlan: boolean }[]) => string}
 */
export function summaryOf(results) {
  const share = (role) => {
    const all = results.filter((result) => result.role === role);
    const right = all.filter(({ isPlan }) => isPlan === (role === 'plan')).length;
    return `${right}/${all.length} (${((100 * right) / all.length).toFixed(1)}%)`;
  };
  return `plans kept ${share('plan')}; notes left out ${share('note')}`;
}
