import fs from 'node:fs';
import path from 'node:path';
import { startFakeSlack } from '../../main/slack/testing/fake-slack';
import { PATH } from '../../main/slack/testing/plan';
import { readText } from './app';
import { test as base } from './browser';
import { recordOpening } from './opener';

/** `open` shows one plan, or with `home` starts an earlier app again. Its Slack is on loopback, and links are recorded in place of opened. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async slack({}, use) {
    const slack = await startFakeSlack();
    await use(slack);
    await slack.close();
  },

  async open({ slack, launch, show }, use) {
    await use(
      async (
        plan,
        { withoutSlack = false, env, files = plan ? { [PATH]: plan } : undefined, ...options } = {},
      ) => {
        const withSlack = { ...slack.env, ...env };
        const launched = await (options.home
          ? launch({ files, env: withSlack, ...options })
          : show(files, options.size, withoutSlack ? undefined : withSlack));
        const { app, page, folder } = launched;
        const opening = await recordOpening(app);
        return {
          ...launched,
          card: page.getByRole('group', { name: /^Draft/ }),
          dialog: page.getByRole('dialog'),
          read: () => readText(folder, PATH),
          write: (text) => fs.writeFileSync(path.join(folder, PATH), text),
          opened: async () => (await opening()).map((call) => call.replace('openExternal ', '')),
        };
      },
    );
  },
});

/** With no token, and so in the window that tests share. */
export const NO_SLACK = { withoutSlack: true };

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
