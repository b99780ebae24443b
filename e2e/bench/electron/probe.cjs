// Preloaded into each Electron that is measured, and driven over its IPC channel. A debugger would add
// its own start-up time and memory to both sides, and so flatter every ratio.
const { app } = require('electron');

process.argv.splice(process.argv.indexOf('-r'), 2);

const loaded = new Promise((resolve) => {
  app.once('web-contents-created', (_, page) => page.once('dom-ready', () => resolve(page)));
});

const requests = {
  evaluate: (page, code) => page.mainFrame.executeJavaScript(code),
  input: (page, events) => events.forEach((event) => page.sendInputEvent(event)),
  version: () => process.versions.electron,
  metrics: () => app.getAppMetrics(),
};

process.on('disconnect', () => app.quit());
process.on('message', async ({ id, name, argument }) => {
  try {
    process.send({ id, value: await requests[name](await loaded, argument) });
  } catch (error) {
    process.send({ id, error: String(error) });
  }
});
