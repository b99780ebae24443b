export { contractStep, replacementStep } from './files';
export { journalStep, stepSince } from './journal';
export { forgetSteps, recordStep, redo, undo } from './steps';
