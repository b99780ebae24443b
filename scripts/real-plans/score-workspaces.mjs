// Scores the built `plandeck plans` on whole workspaces: which files are plans, and which are notes.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { plandeck, scratch } from './lib/command.mjs';
import { withBytes, writeUnder } from './lib/copies.mjs';
import { stop } from './lib/report.mjs';
import { readWorkspaces, summaryOf } from './lib/workspaces.mjs';

const {
  values: flags,
  positionals: [table],
} = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, round: { type: 'string' } },
});
if (!table) stop('Name a table, such as scripts/real-plans/sets/workspaces.tsv.');

const results = readWorkspaces(table, flags.round).flatMap(({ repo, files, labelled }, at) => {
  const folder = path.join(scratch, String(at), repo);
  // A file's role rests on no other file's text, so the unlabelled ones are written empty, which is quicker.
  for (const { name } of files) writeUnder(folder, { name, bytes: Buffer.alloc(0) });
  for (const file of withBytes(repo, labelled)) writeUnder(folder, file);
  const listed = JSON.parse(plandeck('plans', folder, '--json')).files;
  const plans = new Set(listed.filter(({ role }) => role === 'plan').map((file) => file.path));
  return labelled.map(({ name, role }) => ({ repo, name, role, isPlan: plans.has(name) }));
});

const faults = results.filter(({ role, isPlan }) => isPlan !== (role === 'plan'));
if (flags.list) for (const { repo, name, role } of faults) console.log(`${repo}:${name} is a ${role}`);
console.log(summaryOf(results));
