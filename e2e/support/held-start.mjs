// Starts the app, but holds back every answer to its page until a test calls `answerCalls`.
import { ipcMain } from 'electron';

const released = new Promise((resolve) => (globalThis.answerCalls = resolve));
const handle = ipcMain.handle.bind(ipcMain);
ipcMain.handle = (channel, answer) => handle(channel, (...call) => released.then(() => answer(...call)));

await import('../../dist/main/desktop.mjs');
