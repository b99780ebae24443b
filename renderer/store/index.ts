export { act, actOn } from './actions';
export { useApp } from './app';
export { reportError } from './errors';
export { receiveDocument, showPlan, usePlan } from './plan';
export { openDialog, showView } from './view';
