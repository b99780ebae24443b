export { actOn, actOnEach } from './actions';
export { useApp } from './app';
export { reportError } from './errors';
export { expectDocument, showPlan, usePlan } from './plan';
export { contractStep, recordStep, replacementStep, stepSince } from './undo';
export { openDialog, showView } from './view';
