import { readDefinition, type Definitions } from '../../references';
import { readBox } from '../blocks/inline/box';
import { continuesLine } from '../blocks/inline/plain';
import { fenceContent } from '../outline/fences';
import type { Outline } from '../outline/index';
import { isBlank, isNumbered, withContent, type Line, type Span } from '../outline/lines';
import type { Rich } from '../rich';
import { FORMULA_FENCES } from './formulas';
import { comment, displayMath, literal, renderInline } from './inline';
import { definitionsOf, respell } from './respell';

/** Lines that an item has taken, and what stands in their place. With no lines, it stands above line `from`. */
export interface Claim extends Span {
  nodes: Rich[];
  /** It fills a list item. */
  isListed?: boolean;
}

/** Ready-made nodes, or one end of a `<details>`. */
export type Insert = Rich[] | 'details' | 'details-open' | 'details-end';

/** A line of the mended text that remark reads. An insert shows there as an empty heading. */
export interface ViewLine {
  text: string;
  source: Line | null;
  insert?: Insert;
}

interface LineToDraw {
  line: Line;
  insert?: Insert;
  isListed?: boolean;
}

const DETAILS_TAG = /(<details(?: open)?>|<\/details>|<summary>.*?<\/summary>)/i;

function* splitDetails(line: Line, definitions: Definitions): Generator<LineToDraw> {
  const outside = { ...line, marker: null, contentAt: line.markerAt };
  for (const part of line.content.split(DETAILS_TAG).map((text) => text.trim())) {
    const tag = DETAILS_TAG.exec(part)?.[0] === part ? part.toLowerCase() : '';
    if (tag.startsWith('<summary')) yield { line: outside, insert: renderInline(part, definitions) };
    else if (tag)
      yield {
        line: outside,
        insert: tag === '</details>' ? 'details-end' : tag.includes('open') ? 'details-open' : 'details',
      };
    else if (part) yield { line: { ...outside, content: part } };
  }
}

const LINK_COMMENT = /^\[(?:\/\/|comment)\]: *(?:#|<>) *["(](.*)[")]$/;
const FOOTNOTE = /^\[\^[\w-]+\]:/;
const MOST_FORMULA_LINES = 60;

function fenced(info: string, content: string): Rich {
  return info === 'math' ? displayMath(content) : { tag: 'pre', variant: info, children: [content] };
}

/** A link's definition, or a comment that is written as one. */
function quietLine({ content }: Line): Rich | null {
  if (!content.startsWith('[')) return null;
  const aside = LINK_COMMENT.exec(content)?.[1];
  return aside ? comment(aside) : readDefinition(content) && literal(content);
}

/** The lines of a formula that opens at `lines[at]`, with its closing line, unless a blank line or an item comes first. */
function formulaAt(lines: Line[], at: number, claimed: Map<number, Claim>): Line[] | null {
  const closing = FORMULA_FENCES.get(lines[at]?.content ?? '');
  if (!closing) return null;
  const rest = lines.slice(at + 1, at + MOST_FORMULA_LINES);
  const end = rest.findIndex(
    ({ content, role, index }) => content === closing || role !== 'text' || claimed.has(index),
  );
  return end > 0 && rest[end]?.content === closing && !claimed.has(rest[end].index)
    ? rest.slice(0, end + 1)
    : null;
}

function* entriesOf(outline: Outline, lines: Line[], claims: Claim[]): Generator<LineToDraw> {
  const claimed = new Map(claims.filter(({ from, to }) => from < to).map((claim) => [claim.from, claim]));
  const between = claims.filter(({ from, to }) => from === to);
  let resume = 0;
  for (const [at, line] of lines.entries()) {
    if (line.index < resume) continue;
    while (between[0] && between[0].from <= line.index)
      yield { line: withContent(line, '#'), insert: between.shift()?.nodes };
    const claim = claimed.get(line.index);
    const fence = line.role === 'fence' ? outline.fences.get(line.index) : undefined;
    const aside = outline.comments.get(line.index);
    const formula = formulaAt(lines, at, claimed);
    const quiet = quietLine(line);
    resume = (claim ?? fence ?? aside)?.to ?? (formula?.at(-1)?.index ?? -1) + 1;
    // A quote that holds nothing but the claim is the claim's own.
    const isQuoteShared = outline.lines[line.index - 1]?.quote || outline.lines[resume]?.quote;
    if (claim?.isListed) yield { line, insert: claim.nodes, isListed: true };
    else if (claim)
      yield {
        line: { ...line, marker: null, role: 'text', quote: isQuoteShared ? line.quote : 0 },
        insert: claim.nodes,
      };
    else if (fence)
      yield {
        line,
        insert: [fenced(fence.info, fenceContent(outline.lines, fence))],
      };
    else if (aside) {
      const rows = outline.lines.slice(aside.from, aside.to).map((row) => row.raw.trim());
      yield { line, insert: [{ tag: 'p', children: [comment(rows.join('\n'))] }] };
    } else if (formula) {
      const rows = formula.slice(0, -1).map((row) => row.text.slice(row.markerAt).trim());
      yield { line, insert: [displayMath(rows.join('\n'))] };
    } else if (quiet) yield { line, insert: [{ tag: 'p', children: [quiet] }] };
    else if (
      /^<(\/?details|summary)/i.test(line.content) ||
      /^<\/summary>|^[^<]*<\/details>$/i.test(line.content)
    )
      yield* splitDetails(line, definitionsOf(outline));
    else if (line.role === 'rule') yield { line, insert: [{ tag: 'hr', children: [] }] };
    else yield { line: isBlank(line) ? withContent(line, '') : line };
  }
  const last = lines.at(-1);
  for (const { nodes } of last ? between : []) yield { line: withContent(last as Line, '#'), insert: nodes };
}

/** An open list item: where its marker and content stand in the file, and its content in the view. */
interface Level {
  column: number;
  contentColumn: number;
  viewColumn: number;
}

/** Whatever is indented past a marker belongs to its item, by two spaces or by eight. */
function leadFor(levels: Level[], column: number, marker: string, mayBeCode: boolean): string {
  while (levels.length > 0 && column < (levels.at(-1) as Level).column + (marker ? 2 : 1)) levels.pop();
  const { contentColumn = 0, viewColumn = 0 } = levels.at(-1) ?? {};
  const extra = mayBeCode && column - contentColumn >= 4 ? column - contentColumn : 0;
  if (marker)
    levels.push({ column, contentColumn: column + marker.length, viewColumn: viewColumn + marker.length });
  return ' '.repeat(viewColumn + extra) + marker;
}

function plainMarker({ line, insert, isListed }: LineToDraw): string {
  if (!line.marker)
    return isListed || (!insert && line.role === 'text' && readBox(line.content, 0)) ? '- ' : '';
  const written = line.text.slice(0, line.contentAt).replace(/^[\s>]*/, '');
  const outer = written.slice(0, written.length - (line.contentAt - line.markerAt)).trim();
  const number = /\d+/.exec(line.marker.normalize('NFKC'))?.[0];
  return `${/^([-*+]|\d+[.)])$/.test(outer) ? `${outer} ` : ''}${isNumbered(line) ? `${number}. ` : '- '}`;
}

/**
 * The lines, mended so that CommonMark reads them as meant. Only line numbers map back to the file, so
 * columns may change.
 */
export function buildView(outline: Outline, lines: Line[], claims: Claim[]): ViewLine[] {
  const view: ViewLine[] = [];
  const outer: Level[] = [];
  const quoted: Level[] = [];
  const margin = lines.find((line) => !isBlank(line))?.indent ?? 0;
  let previous: LineToDraw | undefined;
  let wasCode = false;
  for (const entry of entriesOf(outline, lines, claims)) {
    const { line, insert } = entry;
    const marker = plainMarker(entry);
    const above = previous?.insert ? '' : (previous?.line.content ?? '');
    const isEmpty = line.role === 'blank';
    const isBare = !marker && !insert && !line.content.startsWith('|');
    const mayBeCode: boolean = isBare && (!above || wasCode);
    const depth = outer.length + quoted.length;
    if (line.quote !== previous?.line.quote) quoted.length = 0;

    let quotes = '';
    let lead = '';
    if (line.quote > 0) {
      quotes = leadFor(outer, line.indent, '', false) + '> '.repeat(line.quote);
      const column = /^(?:\s*>)+ ?(\s*)/.exec(line.text)?.[1]?.length ?? 0;
      if (line.content || marker) lead = leadFor(quoted, column, marker, mayBeCode);
    } else if (!isEmpty) lead = leadFor(outer, Math.max(0, line.indent - margin), marker, mayBeCode);
    wasCode = mayBeCode && lead.length - ((line.quote ? quoted : outer).at(-1)?.viewColumn ?? 0) >= 4;

    const last = view.at(-1);
    if (last && above && line.content) {
      const leavesList = outer.length + quoted.length < depth && /^(\*\*|\|)/.test(line.content);
      const leavesTable = above.startsWith('|') && !line.content.includes('|');
      const startsNumbers = isNumbered(line) && outer.length + quoted.length > depth;
      const startsBlock = leavesList || leavesTable || FOOTNOTE.test(line.content);
      if (startsNumbers || (!marker && startsBlock)) view.push({ text: quotes.trimEnd(), source: null });
      else if (!marker && !wasCode && !continuesLine(above, line.content)) last.text += '  ';
    }
    const content = wasCode ? line.content : respell(line.content, definitionsOf(outline));
    view.push({ text: quotes + lead + (insert ? '#' : content), source: line, insert });
    previous = entry;
  }
  return view;
}
