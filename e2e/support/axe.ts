import { createRequire } from 'node:module';
import { setTheme } from '../screens';
import { expect, readText } from './app';

const require = createRequire(import.meta.url);
const source = readText(require.resolve('axe-core/axe.min.js'));

/** A theme changes nothing but colours, so the other rules run once. */
const RULES = { dark: ['color-contrast', 'link-in-text-block'], light: undefined };

export const LAYERS = '[role=dialog], [role=alertdialog], [role=menu]';
const checkedKinds = new Set<string>();

/** The sidebar is a third of most screens, so it is passed over while it holds only kinds of element that have passed. */
async function hasNewSidebar(page) {
  const kinds: string[] = await page.evaluate(() =>
    [...document.querySelectorAll('nav *')]
      .filter((element) => element.checkVisibility())
      .map((element) => `${element.tagName} ${element.classList} ${element.getAttributeNames()}`),
  );
  const known = checkedKinds.size;
  for (const kind of kinds) checkedKinds.add(kind);
  return checkedKinds.size > known;
}

/** What a dialog or a menu covers is checked as a screen of its own. */
async function scopeOf(page) {
  if ((await page.locator(LAYERS).count()) > 0) return { include: LAYERS };
  return { exclude: (await hasNewSidebar(page)) ? [] : 'nav' };
}

export async function expectAccessible(page, screen = 'the screen') {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(`${source};null`);
  const scope = await scopeOf(page);
  // A change of theme draws the whole page again, so the one that is showing comes first.
  const isDark = (await page.locator('html').getAttribute('data-theme')) === 'dark';
  for (const theme of isDark ? (['dark', 'light'] as const) : (['light', 'dark'] as const)) {
    await setTheme(page, theme);
    const problems = await page.evaluate(
      async ([scope, runOnly]) => {
        const { violations } = await window.axe.run(scope, { runOnly, resultTypes: ['violations'] });
        return violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
          );
      },
      [scope, RULES[theme]],
    );
    expect.soft(problems, `${screen}, ${theme}`).toEqual([]);
  }
}
