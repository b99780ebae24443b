/**
 * Markdown, ready to draw. The set of tags is closed and nothing in it is HTML, so plan text cannot
 * become markup: whatever is not listed here arrives as a `literal`.
 */
export type Rich = string | RichElement | ItemSlot;

export type RichTag =
  | 'p'
  | 'heading'
  | 'blockquote'
  /** `variant` is its type, such as "todo"; the first child is a `summary`, its title. */
  | 'callout'
  | 'details'
  | 'summary'
  /** Children are plain text; `variant` is the language. */
  | 'pre'
  | 'hr'
  | 'ul'
  | 'ol'
  | 'li'
  /** Children are `tr`; the first holds the `th` cells. */
  | 'table'
  | 'tr'
  | 'th'
  | 'td'
  | 'br'
  | 'strong'
  | 'em'
  | 'del'
  | 'u'
  | 'mark'
  | 'kbd'
  | 'sub'
  | 'sup'
  /** The `variant` "label" stands in a link, and so is no link itself. */
  | 'code'
  /** `href` is as written, and may have any scheme. */
  | 'a'
  /** Children are the alt text, and `href` the source: a file's name if `variant` is "embed". */
  | 'image'
  /** `href` is the note's name. */
  | 'wikilink'
  /** A person or a channel in Slack's markup. */
  | 'mention'
  /** The time of a schedule entry, as written. */
  | 'time'
  /** Children are TeX; the `variant` "display" stands on a line of its own. */
  | 'math'
  /** `href` is its label. The `variant` "note" starts the note itself. */
  | 'footnote'
  /** The words of an HTML or Obsidian comment. */
  | 'comment'
  /** Where the control of the maybe with this `id` stands. The `variant` "alone" has no words beside it. */
  | 'maybe'
  /** Source shown as it stands, quietly: other HTML, and link definitions. */
  | 'literal';

export interface RichElement {
  tag: RichTag;
  children: Rich[];
  id?: string;
  href?: string;
  variant?: string;
  /** On a `p`, `li`, `tr` or `pre`: how many lines below its section's `line` it starts. In the intro, below line 1. */
  offset?: number;
  /** The first number of an `ol`. */
  start?: number;
  align?: 'left' | 'center' | 'right';
  /** On an `li`, `tr` or `p` of a schedule: minutes after midnight. It holds one `time`. */
  when?: { start: number; end: number | null };
  /** On an `li` or `tr` of a waiting section: the day the wait began, as YYYY-MM-DD. */
  since?: string;
}

/** Where a task, decision or draft stands. A task's slot fills an `li` or a `td`, or stands alone. */
export interface ItemSlot {
  tag: 'item';
  id: string;
}

export function plainText(nodes: readonly Rich[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if (node.tag === 'item') return '';
      return node.tag === 'br' ? '\n' : plainText(node.children);
    })
    .join('');
}

/** Whether a node is an element, and, if tags are given, has one of them. */
export function isElement(node: Rich | undefined, ...tags: RichTag[]): node is RichElement {
  return typeof node === 'object' && node.tag !== 'item' && (tags.length === 0 || tags.includes(node.tag));
}

/** A paragraph, heading or list entry as it is drawn. In a review, the user can put a note on each. */
export interface Passage {
  nodes: Rich[];
  /** The plain words, which tell the agent what a note is about. */
  text: string;
}
