import { plainOf } from '../../shared/plan/blocks/inline/plain';
import { itemsOf } from '../../shared/plan/items';
import type { PlanFacts, SectionFacts } from '../../shared/plan/types';
import { startOfWait } from '../../shared/plan/wait-start';
import { termsOf } from '../../shared/contract/terms';
import { digest } from '../disk/digest';
import type { IndexedItem } from './types';

const BULLET = /^ ?(?:[-*+]|\d+[.)])\s+(?!~~)(.+)/;
const TABLE_RULE = /^\s*\|?[\s:|-]*-[\s:|-]*$/;

const cellsOf = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => plainOf(cell.trim()));

/** The entries under "Waiting on" that are not items already: its outermost bullets, and its table rows. */
export function waitsIn(plan: PlanFacts, lines: string[]): IndexedItem[] {
  const sections = plan.sections.filter(({ kind, itemId }) => kind === 'waiting' && itemId === null);
  if (sections.length === 0) return [];
  const taken = new Set(itemsOf(plan).map(({ line }) => line));
  const endOf = (section: SectionFacts): number =>
    (plan.sections.find(({ line }) => line > section.line)?.line ?? lines.length + 1) - 1;

  return sections.flatMap((section) => {
    let header: string[] = [];
    return lines.slice(section.line, endOf(section)).flatMap((source, at): IndexedItem[] => {
      const line = section.line + at + 1;
      if (taken.has(line) || TABLE_RULE.test(source)) return [];
      const isRow = source.trimStart().startsWith('|');
      const cells = isRow ? cellsOf(source) : [plainOf(BULLET.exec(source)?.[1] ?? '')];
      const isHeader = isRow && TABLE_RULE.test(lines[line] ?? '');
      if (isHeader) header = cells;
      const text = cells.filter(Boolean).join(' · ');
      if (isHeader || text === '' || termsOf().starts(text, 'none')) return [];
      const since = plan.date && startOfWait(cells, isRow ? header : [], plan.date);
      const id = `w${digest(text).slice(0, 6)}`;
      return [{ type: 'waiting', id, rev: id, line, text, ...(since && { since }) }];
    });
  });
}
