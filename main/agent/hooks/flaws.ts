import type { Flaw } from '../../store/types';
import { LENGTHS, quote } from '../quoting';
import type { HookContext } from './events';
import { Memory } from './memory';

const OPENING =
  'Plandeck could not use some of its own data, so its reports may be incomplete or repeated. The user may want to know:';
const MOST_TOLD = 3;

/** Tells a conversation about each damaged store, once. */
export async function tellFlaws(context: HookContext, flaws: Flaw[]): Promise<string | null> {
  const memory = new Memory<string[]>('flaws', context, Array.isArray);
  const told = memory.recall() ?? [];
  const byFile = new Map(flaws.map(({ file, message }) => [file, message]));
  const fresh = [...byFile].filter(([file]) => !told.includes(file)).slice(0, MOST_TOLD);
  if (fresh.length === 0) return null;
  await memory.keep([...told, ...fresh.map(([file]) => file)]);
  return [OPENING, ...fresh.map(([, message]) => `- ${quote(message, LENGTHS.words)}`)].join('\n');
}
