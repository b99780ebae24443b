import AxeBuilder from '@axe-core/playwright';
import { setTheme } from '../screens';
import { expect } from './app';

export async function expectAccessible(page, screen = 'the screen') {
  for (const theme of ['dark', 'light'] as const) {
    await setTheme(page, theme);
    // Legacy mode, since Electron cannot open the blank page that axe otherwise works in.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    // A theme changes nothing but colours.
    if (theme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const problems = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    expect.soft(problems, `${screen}, ${theme}`).toEqual([]);
  }
}
