// The baseline: one empty window. Given a file, it also paints that file's raw text whenever it changes.
import { readFile } from 'node:fs/promises';
import { app, BrowserWindow } from 'electron';

const file = process.argv.find((argument) => argument.endsWith('.md'));

app.setPath('userData', process.env.PLANDECK_HOME);
app.whenReady().then(async () => {
  const window = new BrowserWindow({ width: 1280, height: 800, webPreferences: { sandbox: true } });
  await window.loadURL('data:text/html,<pre>Empty</pre>');
  if (!file) return;
  const show = async () => {
    const text = JSON.stringify(await readFile(file, 'utf8'));
    await window.webContents.executeJavaScript(`void (document.querySelector('pre').textContent = ${text})`);
  };
  const { watch } = await import('chokidar');
  watch(file).on('ready', show).on('change', show);
});
