// Stands in for the parser, and misbehaves as the text tells it to.
import { existsSync, writeFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';

parentPort.on('message', ({ id, args: [request] }) => {
  const [text, { path }] = request.args;
  while (text === 'hang');
  if (text === 'crash') throw new Error('out of luck');
  if (text === 'exit once' && !existsSync(path)) {
    writeFileSync(path, '');
    process.exit(1);
  }
  parentPort.postMessage({ type: 'value', id, value: JSON.stringify(text) });
});
parentPort.postMessage({ type: 'loaded' });
