import type { Span } from '../../shared/plan/outline/lines';

/** What other tools read in their own way, and Markdown's rules take for prose. */
const VERBATIM = {
  displayMath: /\$\$[^]*?\$\$|^[ \t>]*\\\[[^]*?\\\]|\\begin\{([\w*]+)\}[^]*?\\end\{\1\}/gm,
  inlineMath: /\$(?![\s$])[^$\n]*[^\s$]\$(?!\d)|\\\(.*?\\\)/g,
  comment: /%%[^]*?%%|<!--[^]*?-->|\{>>[^]*?<<\}/g,
  tomlFrontMatter: /^\+\+\+\r?\n[^]*?\n\+\+\+/g,
  orgBlock: /^[ \t-]*(?:#\+BEGIN_[^]*?#\+END_|:[A-Z]+:\r?\n[^]*?:END:)/gm,
  wikiLink: /\[\[.*?\]\]/g,
  template: /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>/g,
  pythonName: /\b__\w+__\b/g,
};

const PROPERTY = /^[ \t]*(?:- )?[\w-]+::(?: |$)/;

/** Each passage that must stay to the letter, with the lines that it stands on. */
export function verbatimIn(text: string): (Span & { text: string })[] {
  return Object.values(VERBATIM).flatMap((pattern) => {
    let [line, offset] = [0, 0];
    const lineAt = (next: number): number => {
      line += text.slice(offset, next).match(/\r\n?|\n/g)?.length ?? 0;
      offset = next;
      return line;
    };
    return [...text.matchAll(pattern)].map(({ 0: text, index }) => ({
      text,
      from: lineAt(index),
      to: lineAt(index + text.length) + 1,
    }));
  });
}

/** Logseq gives a `key:: value` line to the block right above it, and at the top of the file to the page. */
export function propertiesIn(lines: string[]): string[] {
  const owner = (above: string | undefined): string =>
    above === undefined ? 'page' : above.trim() && 'block';
  return lines.flatMap((line, index) =>
    PROPERTY.test(line) ? `${owner(lines[index - 1])} ${line.trimEnd()}` : [],
  );
}
