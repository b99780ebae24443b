import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, tidyPlan } from '../../../shared/plan/testing/plans';
import { compare } from './compare';

const SIGNS = { same: (text) => text, added: (text) => `{+${text}}`, removed: (text) => `{-${text}}` };
const shown = (before, after) =>
  compare(before, after).map(({ parts }) => parts.map(({ change, text }) => SIGNS[change](text)).join(''));

test('a reworded line shows its words, beside lines that came and went', () => {
  expect(
    shown(
      '# Plan\n- [ ] Call the old bank today\nGone\n',
      '# Plan\r\n\r\nNew\n- [x] Call the new shop today',
    ),
  ).toEqual(['# Plan', '{+New}', '- {-[ ]}{+[x]} Call the {-old bank}{+new shop} today', '{-Gone}']);
  expect(shown('明天给银行打电话', '今天给银行打电话')).toEqual(['{-明}{+今}天给银行打电话']);
});

test('a list that is numbered anew shows only what was added or reworded', () => {
  expect(
    shown(
      '1. Feed the heron\n2. Oil the gate\n### 1) Rent',
      '1. Buy nails\n2. Feed the heron\n3. Oil the old gate\n### 2) Rent',
    ),
  ).toEqual(['{+1. Buy nails}', '2. Feed the heron', '3. Oil the {+old }gate', '### 2) Rent']);
});

test('both texts can be read back from the comparison, but for their numbering', () => {
  const filled = (lines) => lines.map((line) => line.trimEnd().replace(/\d+[.)]/, '')).filter(Boolean);
  fc.assert(
    fc.property(tidyPlan, tidyPlan, (before, after) => {
      const rows = compare(before, after);
      const without = (left) =>
        rows.map(({ parts }) => parts.map(({ change, text }) => (change === left ? '' : text)).join(''));
      expect(filled(without('added'))).toEqual(filled(before.split(/[\r\n]/)));
      expect(filled(without('removed'))).toEqual(filled(after.split(/[\r\n]/)));
    }),
    runs(50),
  );
});
