import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { drawFirstFrame } from './cockpit/firstFrame';
import { listenForKeys } from './keys/listen';
import { App } from './shell/App';
import { connect } from './shell/connect';
import { preloadDeferred } from './ui/deferred';

const connection = connect();
listenForKeys();
for (const input of ['keydown', 'pointermove'])
  window.addEventListener(input, preloadDeferred, { once: true });

const root = document.getElementById('root');
// The first paint waits for the first plan, so that the window never shows a half-filled frame.
void connection.then(
  (problem) => root && drawFirstFrame(() => createRoot(root).render(<App problem={problem} />)),
);
