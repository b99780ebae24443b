import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { messageForms } from '../../shared/message/index';
import { parsePlan } from '../../shared/plan/index';
import { itemsOf } from '../../shared/plan/items';
import { CockpitView } from './cockpit/CockpitView';
import { DocumentView } from './document/DocumentView';
import { FocusView } from './focus/FocusView';
import { isUnsettled } from '../../shared/plan/items';
import { SourceView } from './source/SourceView';
import { updatePlan, usePlan } from '../base/store/plan';
import { messyPlan } from './testing/plans';

const path = '2026-04-29.md';
const RUNS = { seed: 20260429, numRuns: 80 };

function draw(View, text) {
  const plan = parsePlan(text, { path });
  const messages = Object.fromEntries(plan.drafts.map((draft) => [draft.id, messageForms(draft, {})]));
  updatePlan({ path, saved: { path, text, plan, messages, fresh: {} } });
  // Outside a browser, a store's hooks read its initial state.
  Object.assign(usePlan.getInitialState(), usePlan.getState());
  return { plan, html: renderToStaticMarkup(createElement(View, { path, plan, text })) };
}

const occurrences = (text, word) => text.split(word).length - 1;

/** The markup without its closed folds. */
function inPlainView(html) {
  const folds = [];
  const pieces = html.split(/(<\/?details[^>]*>)/).filter((piece) => {
    if (piece.startsWith('<details')) folds.push(piece.includes(' open'));
    if (piece === '</details>') folds.pop();
    return folds.every(Boolean);
  });
  return pieces.join('');
}

describe.each(Object.entries({ CockpitView, DocumentView, SourceView }))('%s', (_, View) => {
  it('shows every word of the source exactly once', () => {
    fc.assert(
      fc.property(messyPlan, ({ text, words }) => {
        const shown = draw(View, text).html.replaceAll(/<[^>]*>/g, '');
        expect(words.filter((word) => occurrences(shown, word) !== 1)).toEqual([]);
      }),
      RUNS,
    );
  });
});

describe.each(Object.entries({ CockpitView, DocumentView, FocusView }))('%s', (_, View) => {
  it('has every open item in plain view, once', () => {
    fc.assert(
      fc.property(messyPlan, ({ text }) => {
        const { plan, html } = draw(View, text);
        const visible = inPlainView(html);
        const open = itemsOf(plan).filter(isUnsettled);
        expect(open.filter(({ id }) => occurrences(visible, `data-item="${id}"`) !== 1)).toEqual([]);
      }),
      RUNS,
    );
  });
});
