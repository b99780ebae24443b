import { isDeepStrictEqual } from 'node:util';
import MarkdownIt, { type Token } from 'markdown-it';
import { innerPrefix, type Line } from '../../shared/plan/outline/lines';
import type { Outline } from '../../shared/plan/outline';
import { insideOf } from '../../shared/plan/outline/fences';
import { propertiesIn, verbatimIn } from './verbatim';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const ISSUE_NUMBER = /^#\d+$/;

// Without `reference`, a line such as "[Answer]: B" is text, as it is to the person who wrote it.
const markdown = new MarkdownIt({ html: true }).disable('reference');

/** The text of the first H1. A fix may add it, move it, or make it of a lower heading or a bold line. */
function titleOf({ headings }: Outline): string | undefined {
  return headings.find(({ level }) => level === 1)?.text;
}

const bare = (heading: string): string => heading.replace(/[.,;:!。，；：！]+$/, '');

/** The lines as written, with the title and a fence around the whole plan blanked. */
function ownLines({ lines, headings, wrapper }: Outline, title: string | undefined): string[] {
  const own = lines.map(({ raw, index }) => (index === wrapper?.open || index === wrapper?.close ? '' : raw));
  if (title === undefined) return own;
  const heading = headings.find(({ text }) => bare(text) === bare(title));
  const bold = own.findIndex((line) => line.trim() === `**${title}**`);
  if (heading) own.fill('', heading.from, heading.to);
  else if (bold >= 0) own[bold] = '';
  return own;
}

/** The lines with fences and headings in one plain form, so that mending either changes nothing here. */
function mendedView({ lines, fences, headings, frontMatter }: Outline, own: string[]): string {
  const view: (string | null)[] = [...own];
  if (frontMatter) view.fill(null, frontMatter.from, frontMatter.to);
  for (const { from, to, text } of headings) {
    const indent = ' '.repeat(lines[from]?.indent ?? 0);
    if (own[from]) view.fill(null, from, to)[from] = `${indent}# ${bare(text)} #`;
  }
  for (const { from, to } of fences.values()) {
    const open = lines[from] as Line;
    view.fill(null, from, to)[from] = `${open.raw.replace(/`{3,}|~{3,}/, '```')}\n${innerPrefix(open)}\`\`\``;
  }
  return view.filter((line) => line !== null).join('\n');
}

/** Spacing, the case of prose, the choice of marker, and angle brackets around an address are only style. */
function drawn(token: Token): string {
  const { type, content, children, markup, attrs, info } = token;
  if (type === 'inline')
    return (children ?? [])
      .map(drawn)
      .join('')
      .replace(/\s+/g, ' ')
      .replace(/ ?\0 ?/g, '\0');
  if (type === 'text' || (type === 'code_inline' && ISSUE_NUMBER.test(content))) return content.toLowerCase();
  if (markup === 'autolink') return '';
  return `\0${JSON.stringify([type, attrs, info, content.replaceAll(' ', '\0')])}\0`;
}

/** The aspects of a text that a fix must not change, cheapest to compute first. */
const ASPECTS: Record<string, (outline: Outline, title: string | undefined) => unknown> = {
  words: (outline, title) => ownLines(outline, title).join('\n').toLowerCase().match(WORD),
  verbatim: ({ text }) => verbatimIn(text).map((passage) => passage.text),
  properties: ({ lines }) => propertiesIn(lines.map(({ raw }) => raw)),
  code: ({ lines, fences }) =>
    [...fences.values()].map((fence) => {
      const { from, to } = insideOf(fence);
      return [lines[fence.from]?.contentAt, ...lines.slice(from, to).map(({ raw }) => raw)];
    }),
  rendering: (outline, title) => markdown.parse(mendedView(outline, ownLines(outline, title)), {}).map(drawn),
};

/** Whether two versions have the same words in the same order, and show the same in any Markdown tool. */
export function sameContent(before: Outline, after: Outline): boolean {
  const title = titleOf(after);
  return Object.values(ASPECTS).every((aspect) =>
    isDeepStrictEqual(aspect(before, title), aspect(after, title)),
  );
}
