import { matchHeading } from '../contract/classify';
import { termsOf } from '../contract/terms';
import type { Kind } from '../contract/types';
import { countAppeals, meaningsOf } from './meanings';

/**
 * What a file holds, counted without parsing it. Boxes count whether or not they are ticked, since a click must
 * not change what a file is.
 */
export interface Contents {
  lines: number;
  boxes: number;
  /** A box stands among the first lines. */
  leadsWithBoxes: boolean;
  questions: number;
  greetings: number;
  /** Words such as "your call". */
  appeals: number;
  sections: number;
  /** The sections that the reader would take for tasks, decisions, drafts and so on, in order. */
  kinds: (Kind | null)[];
  /** Sections such as "Overview" and "Usage". */
  expositions: number;
}

const SECTIONS_LOOKED_AT = 14;
const LEADING_LINES = 8;

const BOX = /^(?:[-*+]|\d+[.)]) \[.\] +\S/;
const QUESTION = /^(?:#|[-*+] |\d+[.)] |\*\*).*[?？]\W*$/;
const SALUTATION = /^[>\s]*(.{2,40})[,!，、]$/;

function kindOf(heading: string): Kind | null {
  const match = matchHeading(heading);
  return match && match.tier !== 'unsure' ? match.kind : null;
}

function isGreeting(line: string): boolean {
  const [, words] = SALUTATION.exec(line) ?? [];
  return words !== undefined && termsOf().starts(words, 'greeting');
}

export function contentsOf(body: string, headings: string[]): Contents {
  const lines = body.split('\n').flatMap((line) => line.trim() || []);
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const sections = headings.slice(0, SECTIONS_LOOKED_AT);
  return {
    lines: lines.length,
    boxes: count(BOX),
    leadsWithBoxes: lines.slice(0, LEADING_LINES).some((line) => BOX.test(line)),
    questions: count(QUESTION),
    greetings: lines.filter(isGreeting).length,
    appeals: countAppeals(body),
    sections: headings.length,
    kinds: sections.map(kindOf),
    expositions: sections.filter((heading) => meaningsOf(heading).includes('exposition')).length,
  };
}
