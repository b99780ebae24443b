import type * as z from 'zod/mini';
import { MANIFEST } from '../../shared/contract/manifest';
import { KINDS } from '../../shared/contract/types';
import { messageOf, PlandeckError } from '../../shared/errors';
import { TREATMENTS } from '../../shared/workspace/globs';
import { CONTRACT_FILE } from './file-name';
import { CLASS_NAMES, CONTRACT_VERSION, contractFileSchema, MARKER_NAMES, type ContractFile } from './schema';

const KEYS_BY_FIELD: Record<string, [noun: string, known: readonly string[]]> = {
  '': ['field or change class', ['version', ...CLASS_NAMES, ...TREATMENTS, 'newPlans', 'targets']],
  vocabulary: ['kind', KINDS],
  markers: ['marker', MARKER_NAMES],
  targets: ['change class', CLASS_NAMES],
};

/** Reads the text of a plandeck.json. The error names each field that is wrong. */
export function parseContractFile(text: string): ContractFile {
  const json = parseJson(text);
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > CONTRACT_VERSION) {
    throw broken(
      `"version" is ${version}, and this Plandeck reads version ${CONTRACT_VERSION}. Update Plandeck`,
    );
  }
  const result = contractFileSchema.safeParse(json);
  const problems = result.success ? markerClashes(result.data) : result.error.issues.flatMap(describeIssue);
  if (problems.length > 0) throw broken(problems.join('; '));
  // The parsed copy has the schema's key order; the user's order must survive a rewrite.
  return json as ContractFile;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw broken(`not valid JSON (${messageOf(error)})`);
  }
}

function describeIssue(issue: z.core.$ZodIssue): string[] {
  const field = issue.path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);
  const keys = KEYS_BY_FIELD[field];
  if (issue.code === 'unrecognized_keys' && keys) {
    const [noun, known] = keys;
    const prefix = field && `${field}.`;
    return issue.keys.map((key) => `"${prefix}${key}" is an unknown ${noun} (known: ${known.join(', ')})`);
  }
  if (issue.code === 'invalid_key') return [`"${field}" needs a name of one line`];
  return [`${field ? `"${field}"` : 'the file'} ${issue.message}`];
}

/** One word for two marks would make a skipped draft read as sent. */
function markerClashes({ markers = {} }: ContractFile): string[] {
  return MARKER_NAMES.flatMap((name) => {
    const word = markers[name]?.toLowerCase();
    const rival = MARKER_NAMES.find(
      (other) =>
        other !== name &&
        [markers[other], MANIFEST.markers[other]].some((w) => w && w.toLowerCase() === word),
    );
    return rival ? [`"markers.${name}" is also the word for "${rival}"`] : [];
  });
}

function broken(problem: string): PlandeckError {
  return new PlandeckError('failed', `${CONTRACT_FILE}: ${problem}.`);
}
