import { isServed, type App } from './engine';

/** Records what the app hands to the system, in place of starting a browser, an editor or a file manager. */
export async function recordOpening(app: App) {
  if (isServed(app)) {
    const links = await app.page.evaluateHandle(() => {
      const calls: string[] = [];
      window.open = (url) => (calls.push(`openExternal ${new URL(url).href}`), null);
      return calls;
    });
    return () => links.jsonValue();
  }
  const opened = await app.evaluateHandle(({ shell }) => {
    const calls: string[] = [];
    for (const name of ['openExternal', 'openPath', 'showItemInFolder']) {
      shell[name] = async (target) => (calls.push(`${name} ${target}`), '');
    }
    return calls;
  });
  return () => opened.jsonValue();
}
