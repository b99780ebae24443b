import type { LintError } from 'markdownlint';
import { LINE_ENDING, replaceLine, type LineEdit } from '../disk/line-edits';
import { relevel } from './levels';
import { applySafeFixes, firstSafeFix } from './safe-fixes';
import type { ParsedText } from './parsed-text';
import { PLAN_RULES } from './rules';
import { titlings } from './title';

/** Two rules can undo each other's fixes for ever. */
const MOST_PASSES = 10;

export interface Linted {
  reading: ParsedText;
  errors: LintError[];
}

interface Mender {
  rule: string;
  /** Fixes the errors of its own rule only, so a rule that is switched off fixes nothing. */
  mend(reading: ParsedText, errors: LintError[]): ParsedText;
}

const ruleOf = ({ ruleNames }: LintError): string => ruleNames[0] ?? '';

const OUR_MENDERS: Mender[] = [
  ...PLAN_RULES.map(({ names: [rule], check }) => ({
    rule,
    mend(reading: ParsedText, errors: LintError[]) {
      const faults = check(reading).filter(({ line }) =>
        errors.some(({ lineNumber }) => lineNumber === line),
      );
      return applySafeFixes(
        reading,
        faults.flatMap(({ fix }) => (fix ? [fix] : [])),
      );
    },
  })),
  {
    rule: 'MD041',
    mend(reading, [error]) {
      const start = Math.max((error?.lineNumber ?? 1) - 1, reading.outline.frontMatter?.to ?? 0);
      return firstSafeFix(reading, titlings(reading, start)) ?? reading;
    },
  },
  {
    rule: 'MD001',
    mend(reading, [error]) {
      const { lines, headings } = reading.outline;
      // The first heading can only skip a level when the front matter holds the title.
      const lowestTop = error?.lineNumber === (headings[0]?.from ?? 0) + 1 ? 2 : Infinity;
      const edits = relevel(lines, headings, ({ level }) => Math.min(level, lowestTop));
      return firstSafeFix(reading, [edits]) ?? reading;
    },
  },
];

/** markdownlint's own fixes, a line at a time, since it would give the whole file one line ending. */
async function mendWithFixInfo(reading: ParsedText, errors: LintError[]): Promise<ParsedText> {
  const { applyFixes } = await import('markdownlint');
  const lines = reading.text.split(LINE_ENDING);
  const fixesByIndex = new Map<number, LintError[]>();
  for (const error of errors) {
    if (!error.fixInfo) continue;
    const index = (error.fixInfo.lineNumber ?? error.lineNumber) - 1;
    const onFirstLine = { ...error, fixInfo: { ...error.fixInfo, lineNumber: 1 } };
    fixesByIndex.set(index, [...(fixesByIndex.get(index) ?? []), onFirstLine]);
  }
  const edits = [...fixesByIndex].map(([index, fixes]): LineEdit[] => {
    if (fixes.some(({ fixInfo }) => fixInfo?.deleteCount === -1)) return [replaceLine(index)];
    return [replaceLine(index, ...applyFixes(lines[index] ?? '', fixes).split(LINE_ENDING))];
  });
  return applySafeFixes(reading, edits);
}

/** Mends all that can be mended with the plan's meaning intact, until a further pass would change nothing. */
export async function fixText(
  original: Linted,
  lint: (reading: ParsedText) => Promise<LintError[]>,
): Promise<Linted> {
  let current = original;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = current;
    const fixable = new Set(current.errors.filter(({ fixInfo }) => fixInfo).map(ruleOf));
    for (const { rule, mend } of [
      ...OUR_MENDERS,
      ...[...fixable].map((rule) => ({ rule, mend: mendWithFixInfo })),
    ]) {
      const own = ({ errors }: Linted): LintError[] => errors.filter((error) => ruleOf(error) === rule);
      if (own(current).length === 0) continue;
      const reading = await mend(current.reading, own(current));
      if (reading === current.reading) continue;
      const mended = { reading, errors: await lint(reading) };
      // A rule may be configured to want something else, such as a first heading of level 2.
      if (own(mended).length < own(current).length) current = mended;
    }
    if (current === before) return current;
  }
  return original;
}
