import { posix } from 'node:path';
import { classifyHeading, normalizeHeading } from '../../shared/contract/classify';
import { termsOf } from '../../shared/contract/terms';
import { dateInText } from '../../shared/plan/dates';
import { itemsOf } from '../../shared/plan/items';
import { isBlank } from '../../shared/plan/outline/lines';
import type { Heading } from '../../shared/plan/outline/headings';
import { insertLines, replaceLine, type LineEdit } from '../disk/line-edits';
import { atLevel, relevel } from './levels';
import type { ParsedText } from './parsed-text';

/** The first heading, if all the others stand under it. */
export function loneTopHeading([first, ...rest]: Heading[]): Heading | undefined {
  return first && rest.every(({ level }) => level > first.level) ? first : undefined;
}

function namesAPlan(text: string): boolean {
  const words = normalizeHeading(text);
  return dateInText(text) !== null || termsOf().within(words, 'plan') || termsOf().is(words, 'documentTitle');
}

/** Whether a heading already serves as the title. "Tasks" never does: it says what its section is. */
function servesAsTitle(
  { plan, options, outline }: ParsedText,
  heading: Heading,
  headings: Heading[],
): boolean {
  const section = plan.sections.find(({ line }) => line === heading.from + 1);
  const kind = classifyHeading(heading.text, options.contract);
  const next = plan.sections.find(({ line }) => line > heading.to)?.line ?? Infinity;
  const isEmpty = !section || outline.lines.slice(heading.to, next - 1).every(isBlank);
  const isEmptyTitle = isEmpty && (kind === null || namesAPlan(heading.text));
  // A heading further down can become the title only if moving it leaves no text of its own behind.
  if (heading !== headings[0]) return heading.level === 1 && isEmptyTitle;
  if (!section || isEmptyTitle) return true;
  if (heading === loneTopHeading(headings))
    return kind === null || kind === 'briefing' || namesAPlan(heading.text);
  return namesAPlan(heading.text) && !itemsOf(plan).some(({ sectionId }) => sectionId === section.id);
}

function newTitles({ plan, options, outline }: ParsedText): string[] {
  const name = posix
    .parse(options.path ?? '')
    .name.replace(/[-_\s]+/g, ' ')
    .trim();
  const fromName = name.charAt(0).toUpperCase() + name.slice(1);
  const inFrontMatter = outline.frontMatter?.values.get('title')?.text;
  const taken = outline.headings.map(({ text }) => normalizeHeading(text));
  return [inFrontMatter, plan.date && `Plan for ${plan.date}`, fromName, 'Untitled'].flatMap((title) =>
    title && !taken.includes(normalizeHeading(title)) ? title : [],
  );
}

/** Makes `title` the one H1, on line `start`, with every other heading beneath it. */
export function makeOnlyTitle(
  { outline: { lines, headings } }: ParsedText,
  title: Heading,
  start: number,
): LineEdit[] {
  const above = headings.filter(({ from }) => from >= start && from < title.from);
  const below = headings.filter(({ from }) => from > title.from);
  const rest = [above, below].flatMap((part) => relevel(lines, part, () => 2));
  const h1 = atLevel(lines, title, 1);
  if (title.from === start) return [h1, ...rest];
  const gap = isBlank(lines[title.from - 1]) && lines[title.to]?.role === 'blank' ? 1 : 0;
  return [insertLines(start, ...h1.lines, ''), { from: title.from, to: title.to + gap, lines: [] }, ...rest];
}

/** Ways to open the text with one H1 on line `start` and no skipped level after it, the best first. */
export function titlings(reading: ParsedText, start: number): LineEdit[][] {
  const { outline } = reading;
  const headings = outline.headings.filter(({ from }) => from >= start);
  const h1s = headings.filter(({ level }) => level === 1);
  const existing = [...new Set([...(h1s.length === 1 ? h1s : []), ...headings.slice(0, 1)])].filter(
    (heading) => servesAsTitle(reading, heading, headings),
  );
  const beneath = relevel(outline.lines, headings, () => 2);
  const opening = /^\*\*([^*]+)\*\*\s*$/.exec(outline.lines[start]?.raw ?? '')?.[1];
  return [
    ...existing.map((heading) => makeOnlyTitle(reading, heading, start)),
    ...(opening && namesAPlan(opening) ? [[replaceLine(start, `# ${opening}`), ...beneath]] : []),
    ...newTitles(reading).map((title) => [insertLines(start, `# ${title}`, ''), ...beneath]),
  ];
}
