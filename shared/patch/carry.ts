import { asInlineLink, definitionsIn, referenceLabelOf, REFERENCE, type Definitions } from '../references';
import { underMarker } from './lines';
import type { AddIntent } from './types';
import { splitLines } from '../plan/outline/lines';

/** A task as it is carried to another plan: its `markdown`, and the lines of its extent. */
export interface Carried {
  text: string;
  block: string;
}

/** The plan that a task leaves and the one that it joins, as text. */
export interface Crossing {
  from: string;
  to: string;
  /** Rewrites a link's address so that it leads to the same place from the other plan. */
  readdress?(address: string): string;
}

const CODE = /^[ \t>]*(`{3,}|~{3,})[^]*?(?:\n[ \t>]*\1|$(?![^]))|(`+)[^\n]*?\2/m;
const ADDRESS = /(?<=\]\()(?:<[^<>\n]+>|[^\s()<>]+)/;
const FOOTNOTE = /\[\^[^\]\s]+\]/;
const BOX = /^\[.\]$/;

/** Replaces each match that stands outside code. */
function inProse(text: string, pattern: RegExp, replace: (match: string, at: number) => string): string {
  const either = new RegExp(`${CODE.source}|(${pattern.source})`, 'gm');
  return text.replace(either, (match, _fence, _span, own, at) => (own ? replace(own, at) : match));
}

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/**
 * Keeps a reference link's target in the other plan: it is inlined if the plans differ, and escaped if it had
 * no target.
 */
function withOwnAddress(reference: string, from: Definitions, to: Definitions): string {
  const label = referenceLabelOf(reference);
  if (from.get(label) === to.get(label)) return reference;
  if (from.has(label)) return asInlineLink(reference, from);
  return BOX.test(reference) && !/\d/.test(reference) ? reference : reference.replaceAll('[', '\\[');
}

/** A footnote's text, with its further lines. */
function footnoteIn(text: string, mark: string): string | undefined {
  const lines = linesOf(text);
  const start = lines.findIndex((line) => line.trimStart().startsWith(`${mark}:`));
  if (start < 0) return undefined;
  const length = lines.slice(start + 1).findIndex((line) => !/^(?: {4}|\t)/.test(line));
  const own = lines.slice(start, length < 0 ? undefined : start + 1 + length);
  return own
    .join('\n')
    .trim()
    .slice(mark.length + 1);
}

/** Copies a task's footnotes into the task, under names that the other plan does not use. */
function withFootnotes(task: Carried, { from, to }: Crossing): Carried {
  const marks = new Set<string>();
  inProse(task.block, FOOTNOTE, (mark) => (marks.add(mark), mark));
  let { text, block } = task;
  for (const mark of marks) {
    const note = footnoteIn(from, mark);
    if (note === undefined || note === footnoteIn(to, mark)) continue;
    let name = mark;
    for (let n = 2; to.includes(name) || (name !== mark && block.includes(name)); n += 1)
      name = `${mark.slice(0, -1)}-${n}]`;
    const rename = (part: string): string => inProse(part, FOOTNOTE, (each) => (each === mark ? name : each));
    const margin = marginOf(block)
      .replace(/[^>\t]/g, ' ')
      .padEnd(2);
    const lines = block.includes(`${mark}:`) ? [] : ['', ...`${name}:${note}`.split('\n')];
    const definition = lines.map((line) => `\n${(margin + line).trimEnd()}`).join('');
    [text, block] = [rename(text), rename(block) + definition];
  }
  return { text, block };
}

/** What stands before a task's box or first word. */
function marginOf(block: string): string {
  return block.slice(0, splitLines(`${block}\n`)[0]?.contentAt);
}

/** Rewrites a task for another plan, so that its links, images and footnotes still lead where they did. */
export function carried(task: Carried, crossing: Crossing): Carried {
  const [from, to] = [definitionsIn(linesOf(crossing.from)), definitionsIn(linesOf(crossing.to))];
  const { readdress = (address) => address } = crossing;
  const relink = (text: string): string =>
    inProse(
      inProse(text, REFERENCE, (reference) => withOwnAddress(reference, from, to)),
      ADDRESS,
      (address) => (address.startsWith('<') ? `<${readdress(address.slice(1, -1))}>` : readdress(address)),
    );
  const { text, block } = withFootnotes(task, crossing);
  return { text: relink(text), block: relink(block) };
}

/** The label of a link definition inside a task, if moving the task would break another link that uses it. */
export function sharedLabel(block: string, { from, to }: Crossing): string | undefined {
  const [rest, theirs] = [linesOf(from).join('\n').replace(block, ''), definitionsIn(linesOf(to))];
  const used = new Set(rest.match(new RegExp(REFERENCE, 'g'))?.map(referenceLabelOf));
  const left = definitionsIn(linesOf(rest));
  const clashes = ([label, address]: [string, string]): boolean =>
    (used.has(label) && !left.has(label)) || (theirs.get(label) ?? address) !== address;
  return [...definitionsIn(linesOf(block))].find(clashes)?.[0];
}

/** Puts a task back where it stood, with the lines that it has now. */
export function withLines(former: AddIntent, { text, block: lines }: Carried): AddIntent {
  const { block: old = '', reverts } = former;
  const [block = lines] = underMarker(lines, marginOf(old));
  const exact = reverts?.map((revert) => {
    const [ending = '\n'] = /\r\n?/.exec(revert.replaced) ?? [];
    const replaced = revert.replaced.replace(old.replaceAll('\n', ending), () =>
      block.replaceAll('\n', ending),
    );
    return { ...revert, replaced };
  });
  return { ...former, text, block, reverts: exact };
}

/** Whether each line of `part` is still in `whole`, whatever bullet or box it has there. */
export function holdsLinesOf(whole: string, part: string): boolean {
  return splitLines(`${part}\n`).every(({ content }) => whole.includes(content.replace(/^\[.\]/, '').trim()));
}
