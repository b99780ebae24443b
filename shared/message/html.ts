import { escapeMarkup } from './escape';
import type { MessageNode } from './types';

/** Runs of spaces would collapse in a paste. */
function textHtml(text: string): string {
  return escapeMarkup(text).replace(/ (?= )/g, '&nbsp;');
}

function nodeHtml(node: MessageNode): string {
  if (typeof node === 'string') return textHtml(node);
  const { tag, children, href = '', start = 1 } = node;
  switch (tag) {
    case 'br':
    case 'hr':
      return `<${tag}>`;
    case 'mention':
      return toHtml(children);
    case 'pre':
      return `<pre><code>${escapeMarkup(children.join(''))}</code></pre>`;
    case 'a':
      return `<a href="${escapeMarkup(href).replaceAll('"', '&quot;')}">${toHtml(children)}</a>`;
    case 'ol':
      return `<ol${start === 1 ? '' : ` start="${start}"`}>${toHtml(children)}</ol>`;
    default:
      return `<${tag}>${toHtml(children)}</${tag}>`;
  }
}

/** Unstyled, so that a paste takes the font of the place it lands in. */
export function toHtml(nodes: MessageNode[]): string {
  return nodes.map(nodeHtml).join('');
}
