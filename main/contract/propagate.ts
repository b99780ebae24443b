import { messageOf } from '../../shared/errors';
import { fillBlock, findBlocks } from './blocks';
import type { FileChange, ReadFile } from './files';
import { CHANGE_CLASSES, guideTitle } from './registry';
import { CLASS_NAMES, type ClassName, type ContractFile } from './schema';
import { locateTarget } from './targets';

/** The state of one managed block in one target file. */
export type BlockState = { className: ClassName; name: string } & (
  | { state: 'ok' | 'outside' | 'no-file' | 'no-block' }
  | { state: 'differs'; found: string; wanted: string }
  | { state: 'unusable'; problem: string }
);

export interface Propagation {
  blocks: BlockState[];
  /** One for each file that would change, however many names and classes lead to it. */
  changes: FileChange[];
}

export interface PropagateOptions {
  classes?: readonly ClassName[];
  /** Without it, a target outside the folder is not even read. */
  allowOutside: boolean;
  read: ReadFile;
}

/** Works out what each target should hold. Writes nothing. */
export async function propagate(
  folder: string,
  contract: ContractFile,
  { classes = CLASS_NAMES, allowOutside, read }: PropagateOptions,
): Promise<Propagation> {
  const changes = new Map<string, FileChange>();

  async function visit(className: ClassName, name: string): Promise<BlockState> {
    const { file, outside } = await locateTarget(folder, name);
    if (outside && !allowOutside) return { className, name, state: 'outside' };
    const before = changes.has(file) ? changes.get(file)!.before : await read(file);
    const text = changes.get(file)?.after ?? before ?? guideTitle(contract);
    const wanted = CHANGE_CLASSES[className](contract);
    const found = findBlocks(before ?? '').get(className)?.content;
    if (found === wanted) return { className, name, state: 'ok' };
    changes.set(file, { name, file, outside, before, after: fillBlock(text, className, wanted) });
    if (found !== undefined) return { className, name, state: 'differs', found, wanted };
    return { className, name, state: before === null ? 'no-file' : 'no-block' };
  }

  const blocks: BlockState[] = [];
  for (const className of classes) {
    for (const name of contract.targets?.[className] ?? []) {
      const unusable = (error: unknown): BlockState => {
        return {
          className,
          name,
          state: 'unusable',
          problem: `${name}: ${messageOf(error).replace(/\.$/, '')}`,
        };
      };
      blocks.push(await visit(className, name).catch(unusable));
    }
  }
  return { blocks, changes: [...changes.values()] };
}

export function problemsOf({ blocks }: Propagation): string[] {
  return [...new Set(blocks.flatMap((block) => (block.state === 'unusable' ? [block.problem] : [])))];
}
