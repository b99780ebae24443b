import './base/ui/base.css';
import { createRoot } from 'react-dom/client';
import { drawFirstFrame } from './plan/cockpit/firstFrame';
import { listenForKeys } from './frame/keys/listen';
import { keepFocus } from './base/keys/focus';
import { ignoreSecondClicks } from './base/ui/secondClick';
import { App } from './frame/App';
import { connect } from './frame/connect';
import { preloadDeferred } from './base/ui/deferred';

const connection = connect();
// This comes first, so that no other listener hears the clicks that it takes away.
ignoreSecondClicks();
listenForKeys();
keepFocus();
for (const input of ['keydown', 'pointermove'])
  window.addEventListener(input, preloadDeferred, { once: true });

const root = document.getElementById('root');
// The first paint waits for the first plan, so that the window never shows a half-filled frame.
void connection.then(
  (problem) => root && drawFirstFrame(() => createRoot(root).render(<App problem={problem} />)),
);
