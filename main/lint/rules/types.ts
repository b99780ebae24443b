import type { LineEdit } from '../../disk/line-edits';
import type { ParsedText } from '../parsed-text';

interface Fault {
  /** From 1. */
  line: number;
  detail: string;
  /** Applied only if the plan then means the same. */
  fix?: LineEdit[];
}

export interface PlanRule {
  names: [code: string, alias: string];
  description: string;
  check(reading: ParsedText): Fault[];
}
