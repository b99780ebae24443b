import { renderMermaidSVG } from 'beautiful-mermaid';
import { respellFlowchart, unmasked, UnreadLine } from './flowchart';

const FLOWCHART = /^(graph|flowchart)\b/;
const OTHER_KINDS = /^(stateDiagram(-v2)?|sequenceDiagram|classDiagram|erDiagram|xychart(-beta)?)\b/;
const LOOK = {
  bg: '#ffffff',
  fg: '#1b1c22',
  muted: '#565967',
  line: '#8b8e9b',
  border: '#a9acb8',
  accent: '#4f55d6',
  font: 'system-ui',
  padding: 8,
  transparent: true,
};

/** Lines that only steer the drawing, and the words of Mermaid's own syntax. */
const STEERING =
  /^(classDef|style|linkStyle|direction|autonumber|(de)?activate|rect|acc(Title|Descr))\b|^class\s+\S+\s+\w+;?$/;
const KEYWORDS =
  /\b(participant|actor|note|left|right|over|end|else|and|state|class|namespace|title|axis|bar|line)\b|<\/?\w+\/?>|\\n|&\w+;/gi;

/** The library passes over a line that it cannot read, and a diagram with a part missing is worse than none. */
function checkNothingIsLost(lines: string[], svg: string): void {
  const wordsOf = (line: string): string[] =>
    line
      .replace(/-[x)]/, ' ')
      .replace(KEYWORDS, ' ')
      .match(/\p{L}{3,}/gu) ?? [];
  const lost = lines
    .slice(1)
    .find((line) => !STEERING.test(line) && wordsOf(line).some((word) => !svg.includes(word)));
  if (lost) throw new UnreadLine(lost);
}

/** Mermaid as an SVG that refers to nothing outside itself. Throws the reason when it cannot be drawn whole. */
export function drawDiagram(source: string): string {
  const lines = source
    .replace(/^\s*---\n[^]*?\n---\n|%%\{[^]*?\}%%/g, '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('%%'));
  const [header = ''] = lines;
  const isFlowchart = FLOWCHART.test(header);
  if (!isFlowchart && !OTHER_KINDS.test(header))
    throw new Error(header ? `Plandeck draws no “${header.split(/\s/)[0]}” diagrams` : 'it is empty');
  // The library knows an ER diagram's "zero or more" only as it is written on the right.
  const respelled = isFlowchart
    ? respellFlowchart(lines)
    : lines.map((line) => line.replace(/\}o(?=--|\.\.)/, 'o{'));
  const svg = renderMermaidSVG(respelled.join('\n'), LOOK);
  if (!isFlowchart) checkNothingIsLost(lines, svg);
  if (!svg.includes('<text')) throw new Error('it is empty');
  return unmasked(svg).replace(/^\s*@import url\(.*$/gm, '');
}
