import { posix } from 'node:path';
import { classifyHeading, normalizeHeading } from '../../shared/contract/classify';
import { termsOf } from '../../shared/contract/terms';
import { dateInText } from '../../shared/plan/dates';
import { itemsOf } from '../../shared/plan/items';
import { isBlank } from '../../shared/plan/lines';
import type { Heading } from '../../shared/plan/outline/headings';
import { insertLines, replaceLine, type LineEdit } from './edits';
import { atLevel, relevel } from './levels';
import type { ParsedText } from './parsed-text';

/** The first heading, if all the others stand under it. */
export function loneTopHeading([first, ...rest]: Heading[]): Heading | undefined {
  return first && rest.every(({ level }) => level > first.level) ? first : undefined;
}

function namesAPlan(text: string): boolean {
  const words = normalizeHeading(text);
  return dateInText(text) !== null || /\bplan\b/.test(words) || termsOf().is(words, 'documentTitle');
}

/** The heading that already serves as the title. "Tasks" never does: it says what its section is. */
function titleHeading({ plan, options }: ParsedText, headings: Heading[]): Heading | undefined {
  const [first] = headings;
  const section = first && plan.sections.find(({ line }) => line === first.from + 1);
  if (!first || !section) return first;
  const isUnknown = classifyHeading(first.text, options.contract) === null;
  const isTitle = loneTopHeading(headings)
    ? isUnknown || namesAPlan(first.text)
    : (namesAPlan(first.text) || (isUnknown && section.endLine <= first.to + 1)) &&
      !itemsOf(plan).some(({ sectionId }) => sectionId === section.id);
  return isTitle ? first : undefined;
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
export function promote(
  { outline: { lines, headings } }: ParsedText,
  title: Heading,
  start: number,
): LineEdit[] {
  const rest = relevel(
    lines,
    headings.filter(({ from }) => from > title.from),
    () => 2,
  );
  const h1 = atLevel(lines, title, 1);
  if (title.from === start) return [h1, ...rest];
  const gap = isBlank(lines[title.from - 1]) && lines[title.to]?.role === 'blank' ? 1 : 0;
  return [insertLines(start, ...h1.lines, ''), { from: title.from, to: title.to + gap, lines: [] }, ...rest];
}

/** Ways to open the text with one H1 on line `start` and no skipped level after it, the best first. */
export function titlings(reading: ParsedText, start: number): LineEdit[][] {
  const { outline } = reading;
  const headings = outline.headings.filter(({ from }) => from >= start);
  const existing = titleHeading(reading, headings);
  const beneath = relevel(outline.lines, headings, () => 2);
  const opening = /^\*\*([^*]+)\*\*\s*$/.exec(outline.lines[start]?.raw ?? '')?.[1];
  return [
    ...(existing ? [promote(reading, existing, start)] : []),
    ...(opening && namesAPlan(opening) ? [[replaceLine(start, `# ${opening}`), ...beneath]] : []),
    ...newTitles(reading).map((title) => [insertLines(start, `# ${title}`, ''), ...beneath]),
  ];
}
