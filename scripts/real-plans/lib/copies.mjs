// Reads files out of git copies of other people's repositories. The copies lie under MIRRORS, as OWNER+NAME/repo.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stop } from './report.mjs';

/** @typedef {{ name: string, blob: string }} Entry A file's path in its repository, and the hash of its content. */

const MARKDOWN_ENTRY = /100\d+ blob (\w+)\t([^\0]+\.md)\0/gi;

function copyOf(repo) {
  if (!process.env.MIRRORS) stop('Set MIRRORS to the folder that holds the copies of the repositories.');
  return path.join(process.env.MIRRORS, repo.replace('/', '+'), 'repo');
}

const git = (repo, args, input) =>
  execFileSync('git', ['-C', copyOf(repo), ...args], { input, maxBuffer: Infinity });

/** @type {(repo: string) => boolean} */
export const hasCopy = (repo) => fs.existsSync(copyOf(repo));

/** @type {(repo: string, commit: string) => Entry[]} */
export function markdownAt(repo, commit) {
  const listing = git(repo, ['ls-tree', '-rz', commit]).toString();
  return [...listing.matchAll(MARKDOWN_ENTRY)].map(([, blob, name]) => ({ name, blob }));
}

/**
 * Gives each entry its `bytes`, with one run of git. An entry that the copy lacks is left out.
 * @type {<T extends Entry>(repo: string, entries: T[]) => (T & { bytes: Buffer })[]}
 */
export function withBytes(repo, entries) {
  const output = git(repo, ['cat-file', '--batch'], entries.map(({ blob }) => `${blob}\n`).join(''));
  let at = 0;
  return entries.flatMap((entry) => {
    // Git answers "HASH blob SIZE", the content and a line break, or else "HASH missing".
    const start = output.indexOf('\n', at) + 1;
    const [, type, size] = output.toString('utf8', at, start - 1).split(' ');
    at = type === 'missing' ? start : start + Number(size) + 1;
    return type === 'missing' ? [] : [{ ...entry, bytes: output.subarray(start, at - 1) }];
  });
}

/**
 * Writes a file under `folder` by its own name, and gives the path.
 * @type {(folder: string, file: { name: string, bytes: Buffer }) => string}
 */
export function writeUnder(folder, { name, bytes }) {
  const file = path.join(folder, name);
  if (!file.startsWith(folder + path.sep)) stop(`A repository names a file outside itself: ${name}`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, bytes);
  return file;
}
