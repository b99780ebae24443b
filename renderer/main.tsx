import './base/ui/base.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { drawFirstFrame } from './plan/cockpit/firstFrame';
import { listenForKeys } from './frame/keys/listen';
import { keepFocus } from './base/keys/focus';
import { ignoreSecondClicks } from './base/ui/secondClick';
import { App } from './frame/App';
import { connect } from './frame/connect';
import { replacePicture } from './frame/picture/replace';
import { keepPictures } from './frame/picture/take';
import { preloadDeferred } from './base/ui/deferred';

const connection = connect();
// This comes first, so that no other listener hears the clicks that it takes away.
ignoreSecondClicks();
listenForKeys();
keepFocus();
for (const input of ['keydown', 'pointermove'])
  window.addEventListener(input, preloadDeferred, { once: true });

const root = document.getElementById('root');
// The app is drawn once it has the first plan, so that the window never shows a half-filled frame.
void connection.then((problem) => {
  if (!root) return;
  const render = (): void => createRoot(root).render(<App problem={problem} />);
  // Behind a picture there is no hurry to paint, and its clicks need every control to be there.
  if (window.shownPicture) flushSync(render);
  else drawFirstFrame(render);
  void replacePicture();
  if (window.plandeck) keepPictures(root, window.plandeck.keepPicture);
});
