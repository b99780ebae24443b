export { contractStep, replacementStep } from './files';
export { journalStep, stepOfParts, stepSince } from './journal';
export { moveSteps, onStep, recordStep, redo, undo } from './steps';
