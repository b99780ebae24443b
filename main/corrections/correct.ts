import type { KeptCorrection, PlanLine } from '../../shared/api/corrections';
import type { PlanDocument } from '../../shared/api/plans';
import type { Contract, Correction } from '../../shared/contract/types';
import type { Corrected, CorrectionRequest } from '../../shared/correct/types';
import { PlandeckError } from '../../shared/errors';
import type { ReadOptions } from '../../shared/plan/types';
import { keepCorrections, toKeep, type Origin, type StoreChange } from '../contract/corrections/change';
import type { PlanFolder } from '../folder/types';

export async function planAt(
  folder: PlanFolder,
  { path, version }: PlanLine,
): Promise<PlanDocument & { options: ReadOptions }> {
  const document = await folder.read(path);
  if (document.problem) throw new PlandeckError('failed', document.problem);
  if (version !== undefined && version !== document.version)
    throw new PlandeckError('refused', `${path} has just changed, and its lines may have moved. Try again.`);
  return { ...document, options: { path, contract: folder.contract().contract } };
}

export async function correctedAt(
  folder: PlanFolder,
  request: PlanLine & CorrectionRequest,
): Promise<Corrected> {
  const { text, options } = await planAt(folder, request);
  const answer = await folder.parser.run('correct', text, options, request);
  if ('refused' in answer) throw new PlandeckError(answer.code, answer.refused);
  return answer;
}

export function contractWith(contract: Contract, add: Correction[], ids: (string | undefined)[]): Contract {
  const kept = contract.corrections?.filter(({ id }) => !ids.includes(id)) ?? [];
  return { ...contract, corrections: [...kept, ...add] };
}

/** `path` is the plan that the user is looking at. */
export async function changeCorrections(
  folder: PlanFolder,
  { home, path }: { home: string; path?: string },
  added: KeptCorrection[],
  ids: (string | undefined)[],
): Promise<StoreChange> {
  const next = contractWith(
    folder.contract().contract,
    added.map(({ correction }) => correction),
    ids,
  );
  // A failure here costs only a highlight or a banner, so it is ignored.
  if (path) await folder.acceptReading(path, next).catch(() => {});
  const change = await keepCorrections(home, added, ids);
  await folder.reloadContract();
  return change;
}

export async function correctLine(
  folder: PlanFolder,
  door: Pick<Origin, 'home' | 'isRootChosen'>,
  request: PlanLine & CorrectionRequest,
): Promise<StoreChange> {
  const corrected = await correctedAt(folder, request);
  const origin = { ...door, root: folder.root, path: request.path };
  return changeCorrections(
    folder,
    origin,
    toKeep(origin, corrected),
    corrected.drop.map(({ id }) => id),
  );
}

export function changeLabelOf({ added: [added], forgotten: [forgotten] }: StoreChange): string {
  if (added) return `${added.rule}: “${added.about}”`;
  return forgotten
    ? `Forgot the correction of “${forgotten.about}”`
    : 'That line has no correction to forget';
}
