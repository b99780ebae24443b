import AxeBuilder from '@axe-core/playwright';
import { setTheme } from '../screens';
import { expect } from './app';

export async function expectAccessible(page, screen = 'the screen') {
  for (const theme of ['light', 'dark'] as const) {
    await setTheme(page, theme);
    // Legacy mode, since Electron cannot open the blank page that axe otherwise works in.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const problems = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    expect.soft(problems, `${screen}, ${theme}`).toEqual([]);
  }
}
