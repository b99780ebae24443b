import { replaceLine } from '../../disk/line-edits';
import { verbatimIn } from '../verbatim';
import type { PlanRule } from './types';

const LEADING_NUMBER = /^([\s>]*)(#\d+)(?![\w-])/;

export const issueNumber: PlanRule = {
  names: ['PD005', 'leading-issue-number'],
  description: 'An issue number at the start of a line can be taken for a heading',
  check(reading) {
    const verbatim = verbatimIn(reading.text);
    return reading.outline.lines.flatMap(({ role, raw, index }) => {
      const number = role === 'text' && LEADING_NUMBER.exec(raw)?.[2];
      if (!number || reading.isInDraftBody(index + 1)) return [];
      if (verbatim.some(({ from, to }) => from < index && index < to)) return [];
      const fix = [replaceLine(index, raw.replace(LEADING_NUMBER, '$1`$2`'))];
      return { line: index + 1, detail: `Put ${number} in backticks`, fix };
    });
  },
};
