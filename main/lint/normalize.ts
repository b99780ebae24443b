import { normalizeHeading } from '../../shared/contract/classify';
import { PlandeckError } from '../../shared/errors';
import { nextFilled } from '../../shared/plan/outline/lines';
import { editLines, LINE_ENDING, type LineEdit } from '../disk/line-edits';
import { atLevel, DEEPEST_LEVEL, levelsOf, relevel } from './levels';
import { applySafeFixes, sameItems } from './safe-fixes';
import type { ParsedText } from './parsed-text';
import { PLAN_RULES } from './rules';
import { loneTopHeading, makeOnlyTitle, titlings } from './title';

export interface Normalized {
  text: string;
  /** Notices of what had to be left out or changed. */
  notices: string[];
}

const edited = (reading: ParsedText, edits: LineEdit[]): ParsedText =>
  reading.withText(editLines(reading.text, edits));

/** A fence left open, or a second style of heading, would spoil the document that the text joins. */
function mended(original: ParsedText): ParsedText {
  const reading = PLAN_RULES.reduce(
    (current, { check }) =>
      applySafeFixes(
        current,
        check(current).flatMap(({ fix }) => (fix ? [fix] : [])),
      ),
    original,
  );
  const { lines, headings } = reading.outline;
  const underlined = headings.filter(({ style }) => style === 'setext');
  return edited(
    reading,
    underlined.map((heading) => atLevel(lines, heading, heading.level)),
  );
}

/** The front matter's title, and the edits that take out a heading that only repeats it. */
function frontTitle({
  outline: { frontMatter, headings, lines },
}: ParsedText): { title: string; echo: LineEdit[] } | null {
  const title = frontMatter?.values.get('title')?.text.replace(/\s+/g, ' ').trim();
  if (!title) return null;
  const [first] = headings;
  const isEcho = first && normalizeHeading(first.text) === normalizeHeading(title);
  return { title, echo: isEcho ? [{ from: first.from, to: nextFilled(lines, first.to), lines: [] }] : [] };
}

function standalone(reading: ParsedText): ParsedText {
  const { lines, headings } = reading.outline;
  const front = frontTitle(reading);
  if (front)
    return edited(reading, [...front.echo, ...relevel(lines, headings.slice(front.echo.length), () => 2)]);
  const start = lines.find(({ role }) => !['blank', 'hidden', 'comment'].includes(role))?.index;
  if (start === undefined) return reading;
  const lone = loneTopHeading(headings);
  const ways = [
    ...(lone?.from === start ? [makeOnlyTitle(reading, lone, start)] : []),
    ...titlings(reading, start),
  ];
  const candidates = ways.map((edits) => edited(reading, edits));
  return candidates.find(({ plan }) => sameItems(reading.plan, plan)) ?? candidates[0] ?? reading;
}

function nested(reading: ParsedText, under: number, notices: string[]): ParsedText {
  const { lines, frontMatter } = reading.outline;
  const front = frontTitle(reading);
  const headings = reading.outline.headings.slice(front?.echo.length);
  const topLevel = (): number => under + (front ? 2 : 1);
  const edits = relevel(lines, headings, topLevel);
  if (frontMatter) {
    const title = front ? [`${'#'.repeat(under + 1)} ${front.title}`, ''] : [];
    edits.push(
      { from: frontMatter.from, to: nextFilled(lines, frontMatter.to), lines: title },
      ...(front?.echo ?? []),
    );
    const dropped = [...frontMatter.values.keys()].filter((key) => key !== 'title');
    if (dropped.length > 0) notices.push(`The front matter (${dropped.join(', ')}) was left out.`);
  }
  if ([...levelsOf(headings, topLevel).values()].some((level) => level > DEEPEST_LEVEL)) {
    notices.push(`Markdown has ${DEEPEST_LEVEL} heading levels, so the deepest headings now share one.`);
  }
  return edited(reading, edits);
}

/** The text as a document of its own, or, with `under`, fit to stand beneath a heading of that level. */
export function normalize(reading: ParsedText, under: number | null): Normalized {
  if (under === null && reading.owner)
    return {
      text: reading.text,
      notices: [`It was left as it is, since ${reading.owner} reads it by its layout.`],
    };
  const notices: string[] = [];
  const { text, outline, plan } =
    under === null ? standalone(mended(reading)) : nested(mended(reading), under, notices);
  if (!sameItems(reading.plan, plan))
    notices.push('Plandeck would read other items from this text than from the file.');
  const lines = outline.lines.filter(({ role }) => role !== 'blank');
  if (lines.length === 0) return { text: '', notices };
  const ending = LINE_ENDING.exec(text)?.[0] ?? '\n';
  return { text: text.slice(lines[0]?.start, lines.at(-1)?.end) + ending, notices };
}

export function sectionText(reading: ParsedText, sectionId: string, under: number | null): string {
  const section = reading.plan.sections.find(({ id }) => id === sectionId);
  if (!section) throw new PlandeckError('refused', `That section is no longer in ${reading.options.path}.`);
  const lines = reading.outline.lines
    .slice(section.line - 1, section.endLine)
    .filter(({ role }) => role !== 'hidden');
  const source = lines.map(({ raw }) => raw);
  // A bold line has to become a real heading to head a document.
  if (section.level > DEEPEST_LEVEL)
    source.splice(0, 1, `# ${section.heading}`, ...(source[1]?.trim() ? [''] : []));
  const part = mended(reading.withText(source.join('\n')));
  const [heading] = part.outline.headings;
  const titled = heading && under === null ? edited(part, makeOnlyTitle(part, heading, heading.from)) : part;
  return under === null ? `${titled.text.trimEnd()}\n` : normalize(titled, under).text;
}
