import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { listenForKeys } from './keys/listen';
import { App } from './shell/App';
import { connect } from './shell/connect';

const connection = connect();
listenForKeys();

const root = document.getElementById('root');
// The first paint waits for the first plan, so that the window never shows a half-filled frame.
void connection.then((problem) => root && createRoot(root).render(<App problem={problem} />));
