// Reads the tables under sets/, and joins a set's labels to the files that they describe.
import fs from 'node:fs';
import path from 'node:path';
import { hasCopy, markdownAt, withBytes } from './copies.mjs';
import { stop } from './report.mjs';

/**
 * @typedef {{ kind: string, first: number, last: number, state: string, sure: boolean }} Label
 * @typedef {{ id: string, repo: string, name: string, bytes: Buffer, lines: string[], labels: Label[] }} LabelledFile
 */

/**
 * The rows of a tab-separated file, keyed by its first line.
 * @type {(file: string) => Record<string, string>[]}
 */
export function readTable(file) {
  if (!fs.existsSync(file)) stop(`There is no table at ${file}.`);
  const lines = fs.readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
  const [columns, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? ''])));
}

/** @type {<T>(rows: T[], keyOf: (row: T) => string) => Map<string, T[]>} */
export function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return groups;
}

function readLabels(set) {
  const labels = readTable(path.join(set, 'labels.tsv'))
    .filter(({ kind }) => kind !== 'none')
    .map((row) => ({ ...row, first: Number(row.first), last: Number(row.last), sure: row.sure === '1' }));
  return groupBy(labels, ({ id }) => id);
}

/**
 * The files of a set whose id is `only`, or whose repository's name holds it. It warns of those that have no copy.
 * @type {(set: string, only?: string) => LabelledFile[]}
 */
export function readSet(set, only = '') {
  const labels = readLabels(set);
  const listed = readTable(path.join(set, 'manifest.tsv')).filter(
    ({ id, repo }) => id === only || repo.includes(only),
  );
  const files = listed
    .filter(({ repo }) => hasCopy(repo))
    .flatMap(({ id, repo, commit, blob }) => {
      const entry = markdownAt(repo, commit).find((file) => file.blob === blob);
      return entry ? withBytes(repo, [{ ...entry, id, repo }]) : [];
    });
  if (files.length < listed.length)
    console.error(`${set}: ${files.length} of ${listed.length} files are under MIRRORS.`);
  return files.map((file) => ({
    ...file,
    lines: file.bytes.toString().split('\n'),
    labels: labels.get(file.id) ?? [],
  }));
}
