import { createRequire } from 'node:module';
import { setTheme } from '../screens';
import { expect, readText } from './app';

const require = createRequire(import.meta.url);
const source = readText(require.resolve('axe-core/axe.min.js'));

/** A theme changes nothing but colours, so the other rules run once. */
const RULES = { dark: ['color-contrast', 'link-in-text-block'], light: undefined };

export async function expectAccessible(page, screen = 'the screen') {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(`${source};null`);
  for (const theme of ['dark', 'light'] as const) {
    await setTheme(page, theme);
    const problems = await page.evaluate(async (runOnly) => {
      // What a dialog or a menu covers is checked as a screen of its own.
      const layers = document.querySelectorAll('[role=dialog], [role=alertdialog], [role=menu]');
      const { violations } = await window.axe.run(layers.length > 0 ? layers : document, {
        runOnly,
        resultTypes: ['violations'],
      });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
    }, RULES[theme]);
    expect.soft(problems, `${screen}, ${theme}`).toEqual([]);
  }
}
