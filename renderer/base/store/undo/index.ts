export { contractStep, replacementStep } from './files';
export { journalStep, stepOfParts, stepSince } from './journal';
export { moveSteps, recordStep, redo, undo } from './steps';
