import type { Blockquote, List, Node, RootContent, Table } from 'mdast';
import { PlandeckError } from '../../errors';
import type { Outline } from '../outline/index';
import { isBlank, type Line } from '../outline/lines';
import { isElement, type Rich, type RichElement } from '../rich';
import { dropStart, fromPhrasing } from './inline';
import { cutIntoPieces } from './pieces';
import { parsePiece } from './remark';
import { buildView, type Claim, type Insert, type ViewLine } from './view';

type Block = Rich | { boundary: Exclude<Insert, Rich[]> };

const DEEPEST_BLOCK = 100;

/** A `<details>` that a heading interrupts ends with its section. */
function pairDetails(blocks: Block[]): Rich[] {
  const stack: Rich[][] = [[]];
  for (const block of blocks) {
    const siblings = stack.at(-1) as Rich[];
    if (typeof block === 'string' || !('boundary' in block)) siblings.push(block);
    else if (block.boundary === 'details-end') stack.length = Math.max(1, stack.length - 1);
    else if (stack.length < DEEPEST_BLOCK) {
      const children: Rich[] = [];
      siblings.push({
        tag: 'details',
        children,
        ...(block.boundary === 'details-open' && { variant: 'open' }),
      });
      stack.push(children);
    }
  }
  return stack[0] as Rich[];
}

class Converter {
  readonly #origin: number;
  readonly #view: ViewLine[];
  readonly #unplaced: Set<ViewLine>;
  #depth = 0;

  constructor(origin: number, view: ViewLine[]) {
    this.#origin = origin;
    this.#view = view;
    this.#unplaced = new Set(view.filter((line) => line.insert));
  }

  convert(): Block[] {
    const blocks = parsePiece(this.#view.map((line) => line.text).join('\n')).flatMap((node) =>
      this.#block(node),
    );
    // Should remark swallow an insert, it is still shown.
    return [...blocks, ...[...this.#unplaced].flatMap((line) => this.#insert(line))];
  }

  #linesOf(node: Node): ViewLine[] {
    return this.#view.slice((node.position?.start.line ?? 1) - 1, node.position?.end.line);
  }

  #sourced(element: RichElement, node: Node): RichElement {
    const source = this.#view[(node.position?.start.line ?? 1) - 1]?.source;
    return source ? { ...element, offset: source.index - this.#origin } : element;
  }

  #insert(line: ViewLine): Block[] {
    this.#unplaced.delete(line);
    if (typeof line.insert === 'string') return [{ boundary: line.insert }];
    const offset = (line.source?.index ?? 0) - this.#origin;
    return (line.insert ?? []).map((node) => (isElement(node, 'pre') ? { ...node, offset } : node));
  }

  #children(nodes: RootContent[]): Rich[] {
    if ((this.#depth += 1) > DEEPEST_BLOCK)
      throw new PlandeckError(
        'failed',
        `a list or quote is nested past the limit of ${DEEPEST_BLOCK} levels`,
      );
    const children = pairDetails(nodes.flatMap((node) => this.#block(node)));
    this.#depth -= 1;
    return children;
  }

  #block(node: RootContent): Block[] {
    switch (node.type) {
      case 'paragraph':
        return [this.#sourced({ tag: 'p', children: fromPhrasing(node.children) }, node)];
      case 'heading': {
        const [line] = this.#linesOf(node);
        return line?.insert
          ? this.#insert(line)
          : [{ tag: 'heading', children: fromPhrasing(node.children) }];
      }
      case 'list':
        return [this.#list(node)];
      case 'table':
        return [this.#table(node)];
      case 'blockquote':
        return [this.#quote(node)];
      case 'thematicBreak':
        return [{ tag: 'hr', children: [] }];
      default:
        return [{ tag: 'pre', variant: '', children: ['value' in node ? node.value : ''] }];
    }
  }

  #list(node: List): RichElement {
    const children = node.children.map((item) => {
      const inside = this.#children(item.children);
      // An item's slot has no offset, so that it is not drawn again when it moves.
      return isElement(inside[0])
        ? this.#sourced({ tag: 'li', children: inside }, item)
        : ({ tag: 'li', children: inside } as Rich);
    });
    return node.ordered ? { tag: 'ol', start: node.start ?? 1, children } : { tag: 'ul', children };
  }

  #table(node: Table): RichElement {
    const rows = node.children.map((row, r) => {
      const cells = row.children.map((cell, c): Rich => {
        const align = node.align?.[c];
        return { tag: r === 0 ? 'th' : 'td', children: fromPhrasing(cell.children), ...(align && { align }) };
      });
      return this.#sourced({ tag: 'tr', children: cells }, row);
    });
    return { tag: 'table', children: rows };
  }

  #quote(node: Blockquote): RichElement {
    const children = this.#children(node.children);
    const [first, ...rest] = children;
    const start = isElement(first, 'p') ? first.children[0] : null;
    const [mark, variant] = (typeof start === 'string' && /^\[!([\w-]+)\][+-]? ?/.exec(start)) || [];
    if (!mark || !variant || !isElement(first)) return { tag: 'blockquote', children };
    const inline = dropStart(first.children, mark.length);
    const breakAt = inline.findIndex((piece) => isElement(piece, 'br'));
    const title = breakAt < 0 ? inline : inline.slice(0, breakAt);
    const text: Rich[] = breakAt < 0 ? [] : [{ tag: 'p', children: inline.slice(breakAt + 1) }];
    const summary: Rich = {
      tag: 'summary',
      children: title.length > 0 ? title : [variant.charAt(0).toUpperCase() + variant.slice(1).toLowerCase()],
    };
    return { tag: 'callout', variant: variant.toLowerCase(), children: [summary, ...text, ...rest] };
  }
}

/** Draws lines as Markdown, with each claim's nodes in the place of its lines. Offsets count from line `origin`. */
export function renderLines(outline: Outline, origin: number, lines: Line[], claims: Claim[]): Rich[] {
  if (lines.every(isBlank)) return claims.flatMap(({ nodes }) => nodes);
  const blocks: Block[] = [];
  for (const piece of cutIntoPieces(buildView(outline, lines, claims))) {
    const converted = new Converter(origin, piece.lines).convert();
    const [last, next] = [blocks.at(-1), converted[0]] as (Rich | undefined)[];
    const joins =
      isElement(last) &&
      isElement(next, last.tag) &&
      (piece.continues !== null || isElement(last, 'ul', 'ol'));
    if (joins && piece.continues === 'paragraph') last.children.push({ tag: 'br', children: [] });
    if (joins) last.children.push(...next.children.slice(piece.continues === 'table' ? 1 : 0));
    blocks.push(...converted.slice(joins ? 1 : 0));
  }
  return pairDetails(blocks);
}
