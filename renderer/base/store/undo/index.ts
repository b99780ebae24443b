export { contractStep, replacementStep } from './files';
export { journalStep, stepOfParts, stepSince } from './journal';
export { forgetSteps, moveSteps, recordStep, redo, undo } from './steps';
