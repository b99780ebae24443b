import type { ElectronApplication } from '@playwright/test';

/** Records what the app hands to the system, in place of starting a browser, an editor or a file manager. */
export async function recordOpening(app: ElectronApplication) {
  const opened = await app.evaluateHandle(({ shell }) => {
    const calls: string[] = [];
    for (const name of ['openExternal', 'openPath', 'showItemInFolder']) {
      shell[name] = async (target) => (calls.push(`${name} ${target}`), '');
    }
    return calls;
  });
  return () => opened.jsonValue();
}
