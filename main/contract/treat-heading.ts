import type { ContractPreview, HeadingRule } from '../../shared/api/agent';
import { classifyHeading, normalizeHeading } from '../../shared/contract/classify';
import { KINDS, type Contract } from '../../shared/contract/types';
import { PlandeckError } from '../../shared/errors';
import { digest } from '../disk/digest';
import { readFromDisk, type FileChange } from './files';
import { readManifest, rewriteManifest } from './manifest-file';
import { problemsOf, propagate } from './propagate';
import { writeRevertibly } from './revert';

/** Adds a phrase to one kind, and removes it from any other. */
export function withPhrase<Of extends Contract>(
  contract: Of,
  { phrase, kind }: Pick<HeadingRule, 'phrase' | 'kind'>,
): Of {
  const isSame = (other: string): boolean => normalizeHeading(other) === normalizeHeading(phrase);
  const vocabulary = { ...contract.vocabulary };
  for (const other of KINDS) {
    if (other !== kind && vocabulary[other])
      vocabulary[other] = vocabulary[other].filter((word) => !isSame(word));
  }
  if (!vocabulary[kind]?.some(isSame)) vocabulary[kind] = [...(vocabulary[kind] ?? []), phrase.trim()];
  return { ...contract, vocabulary };
}

async function prepare(folder: string, rule: HeadingRule): Promise<[ContractPreview, FileChange[]]> {
  if (!normalizeHeading(rule.phrase))
    throw new PlandeckError('refused', 'Give at least one word of the heading.');
  const manifest = await readManifest(folder);
  const contract = withPhrase(manifest.contract, rule);
  if (classifyHeading(rule.heading, contract) !== rule.kind) {
    throw new PlandeckError(
      'refused',
      `"${rule.phrase}" would not decide "${rule.heading}". Use more of its words.`,
    );
  }
  const { allowOutside } = rule;
  const targets = await propagate(folder, contract, {
    classes: ['vocabulary'],
    allowOutside,
    read: readFromDisk,
  });
  const isNew = JSON.stringify(contract) !== JSON.stringify(manifest.contract);
  const changes = [...(isNew ? [rewriteManifest(manifest, contract)] : []), ...targets.changes];
  const outside = [
    ...targets.blocks.filter(({ state }) => state === 'outside'),
    ...changes.filter((change) => change.outside),
  ];
  const preview = {
    version: digest(JSON.stringify(changes)),
    changes: changes.map(({ name, before, after }) => ({ name, before, after })),
    outside: outside.map(({ name }) => name),
    problems: problemsOf(targets),
    hasTargets: targets.blocks.length > 0,
  };
  return [preview, changes];
}

export async function previewHeadingRule(folder: string, rule: HeadingRule): Promise<ContractPreview> {
  const [preview] = await prepare(folder, rule);
  return preview;
}

/** Writes what the preview with this version showed, or nothing. Gives the name for `revertChanges`. */
export async function applyHeadingRule(folder: string, rule: HeadingRule, version: string): Promise<string> {
  const [preview, changes] = await prepare(folder, rule);
  if (preview.version !== version) {
    throw new PlandeckError('refused', 'The files have changed since the preview. Nothing was written.');
  }
  return writeRevertibly(changes);
}
