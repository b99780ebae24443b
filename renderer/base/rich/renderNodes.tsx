import { createElement, Fragment, use, type ReactElement, type ReactNode } from 'react';
import { isElement, plainText, type Rich, type RichElement, type RichTag } from '../../../shared/plan/rich';
import { mayNameMarkdown } from '../follow/link-address';
import { Callout } from './Callout';
import { CodeBlock } from './CodeBlock';
import { Comment } from './Comment';
import { Diagram } from './Diagram';
import { Footnote } from './Footnote';
import { Formula } from './Formula';
import inline from './inline.module.css';
import { Link } from './Link';
import { Paragraph } from './Paragraph';
import { Picture } from './Picture';
import styles from './RichText.module.css';
import { MaybeContext, SlotContext, slotsIn, type MaybeMarkProps } from './slots';
import { Table } from './Table';

const STYLED: Partial<Record<RichTag, [element: string, className: string | undefined]>> = {
  kbd: ['kbd', inline.code],
  mark: ['mark', inline.mark],
  del: ['del', inline.struck],
  mention: ['span', inline.mention],
  literal: ['span', inline.literal],
  time: ['time', inline.time],
};

/** Keys follow the items, so that a line added above does not remount the rows below it. */
export function renderNodes(nodes: readonly Rich[]): ReactNode[] {
  const seen = new Map<string, number>();
  return nodes.map((node) => {
    if (typeof node === 'string') return node;
    if (node.tag === 'item') return <Slot key={node.id} id={node.id} />;
    const ordinal = seen.get(node.tag) ?? 0;
    const itemId = node.tag === 'li' ? slotsIn(node.children)[0] : undefined;
    if (!itemId) seen.set(node.tag, ordinal + 1);
    return <Fragment key={itemId ?? node.tag + ordinal}>{renderElement(node)}</Fragment>;
  });
}

function Slot({ id }: { id: string }): ReactElement {
  return createElement(use(SlotContext), { id });
}

function MaybeMark(props: MaybeMarkProps): ReactElement {
  return createElement(use(MaybeContext), props);
}

function renderElement(node: RichElement): ReactElement {
  if (node.tag === 'table') return <Table table={node} render={renderNodes} />;
  const children = renderNodes(node.children);
  switch (node.tag) {
    case 'br':
    case 'hr':
      return createElement(node.tag);
    case 'a':
    case 'wikilink':
      return (
        <Link href={node.href ?? ''} notation={node.tag === 'a' ? 'link' : 'wikilink'}>
          {children}
        </Link>
      );
    case 'maybe':
      return <MaybeMark key={node.id} id={node.id ?? ''} isAlone={node.variant === 'alone'} />;
    case 'image':
      return <Picture node={node} />;
    case 'code': {
      const code = <code className={inline.code}>{children}</code>;
      const text = plainText(node.children);
      return node.variant !== 'label' && mayNameMarkdown(text) ? (
        <Link href={text} notation="code">
          {code}
        </Link>
      ) : (
        code
      );
    }
    case 'pre':
      // A message's own code has no language, and is copied with its message.
      if (node.variant === undefined) return <pre>{children}</pre>;
      if (languageOf(node.variant) === 'mermaid') return <Diagram source={plainText(node.children)} />;
      return <CodeBlock code={plainText(node.children)} language={languageOf(node.variant)} />;
    case 'math':
      return <Formula tex={plainText(node.children)} isDisplay={node.variant === 'display'} />;
    case 'footnote':
      return <Footnote label={node.href ?? ''} end={node.variant === 'note' ? 'note' : 'mark'} />;
    case 'comment':
      return <Comment text={plainText(node.children)} />;
    case 'heading':
      return (
        <Paragraph nodes={node.children} className={styles.heading}>
          {children}
        </Paragraph>
      );
    case 'callout':
      return (
        <Callout type={node.variant ?? ''} title={renderNodes(childrenOf(node.children[0]))}>
          {children.slice(1)}
        </Callout>
      );
    case 'details':
      // A task must not wait unseen behind a fold.
      return <details open={slotsIn(node.children).length > 0}>{children}</details>;
    case 'ol':
      return (
        <ol start={node.start} dir="auto">
          {children}
        </ol>
      );
    case 'p':
      return <Paragraph nodes={node.children}>{children}</Paragraph>;
    case 'ul':
    case 'blockquote':
      return createElement(node.tag, { dir: 'auto' }, children);
    default: {
      const [element, className] = STYLED[node.tag] ?? [node.tag, undefined];
      return createElement(element, { className }, children);
    }
  }
}

/** A fence may say more, as in `ts title="app.ts"`. */
function languageOf(info: string): string {
  return /^[\w+#-]*/.exec(info)?.[0].toLowerCase() ?? '';
}

function childrenOf(node: Rich | undefined): Rich[] {
  return isElement(node) ? node.children : [];
}
