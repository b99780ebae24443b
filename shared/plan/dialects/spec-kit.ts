import { withoutCode } from '../blocks/inline/plain';
import { contentStart, type Line } from '../outline/lines';
import type { Dialect, InlineQuestion } from './dialect';
import { slotBehind } from './answer-slots';

const YOUR_CHOICE = /^\*\*Your choice(?:\*\*:|:\*\*)/i;
const CLARIFIED = /^Q: (.+?) (?:→|->) A:/;
const MARKER = /\[NEEDS CLARIFICATION: ((?:[^[\]\\]|\\.)+?)( → A: (?:[^\]\\]|\\.)*)?\]/g;
const ANSWER_LEAD = ' → A: ';

/** The answer joins the marker, where the tool's next pass over the spec looks. */
function markersOn(line: Line): InlineQuestion[] {
  // A marker in code is only quoted.
  const prose = withoutCode(line.content);
  const markers = [...line.content.matchAll(MARKER)].filter(({ index }) => prose[index] === '[');
  return markers.map(({ 0: whole, 1: question = '', 2: answer = '', index }) => {
    const end = contentStart(line) + index + whole.length - 1;
    return {
      question,
      isWholeLine: false,
      slot: {
        line,
        start: end - answer.length,
        end,
        written: answer.slice(ANSWER_LEAD.length).replace(/\\([[\]\\|])/g, '$1') || null,
        fill: (words) => (words === null ? '' : ANSWER_LEAD + words.replace(/[[\]\\|]/g, '\\$&')),
      },
    };
  });
}

/** The three ways in which spec-kit asks a question. */
export const specKit: Dialect = {
  name: 'spec-kit',
  slot(line, below) {
    const label = YOUR_CHOICE.exec(line.content)?.[0];
    return label ? slotBehind(line, label.length, below) : null;
  },
  questions(line) {
    const [lead, question] = CLARIFIED.exec(line.content) ?? [];
    if (lead && question) return [{ question, slot: slotBehind(line, lead.length), isWholeLine: true }];
    return line.content.includes('[NEEDS') ? markersOn(line) : [];
  },
};

/** Its specs, plans and lists of tasks, known by their titles or their numbered tasks. */
export const specKitFiles: Dialect = {
  name: 'spec-kit',
  recognises: ({ outline, fileName }) =>
    /^(?:spec|plan|tasks|research)$/.test(fileName) &&
    /^# (?:Feature Specification|Implementation Plan|Tasks|Research): |^- \[.\] T\d{3} /m.test(outline.text),
  ownsFile: () => true,
  isStrict: true,
  // Spec-kit counts only open and ticked boxes, so cancelled is the only other state that is safe to write.
  boxes: { open: ' ', done: 'x', cancelled: '-' },
};
