import { asInlineLink, definitionsIn, REFERENCE, type Definitions } from '../../references';
import type { Outline } from '../outline/index';
import { IS_FORMULA } from './formulas';
import { asMarkdownImage, asMarkdownLink, IMAGE_TAG, LINK_TAGS } from './html-links';

/** Starts a code span that holds a formula. Doubled, the formula stands on a line of its own. */
export const MATH_MARK = '\ue000';

const asMath = (tex: string, mark: string): string => `\`${mark}${tex}\``;

interface Spelling {
  pattern: RegExp;
  /** Without this, or when it gives null, the text stays as it is written. */
  as?: (written: string, definitions: Definitions) => string | null;
}

/** Respells what stands between two marks of `markLength` characters, if it is a formula. */
function formula(markLength: number, isFormula: (tex: string) => boolean, mark = MATH_MARK): Spelling['as'] {
  return (written) => {
    const tex = written.slice(markLength, -markLength).trim();
    return isFormula(tex) ? asMath(tex, mark) : null;
  };
}

/**
 * Syntax that remark does not know, or cannot resolve within one piece, and how to rewrite it. The earliest
 * match wins.
 */
const SPELLINGS: Record<string, Spelling> = {
  code: { pattern: /(?<!`)(?<ticks>`+)(?!`).{1,2000}?(?<!`)\k<ticks>(?!`)/ },
  mathInParentheses: { pattern: /\\\([^`]{1,300}?\\\)/, as: formula(2, IS_FORMULA.parentheses) },
  mathInBrackets: {
    pattern: /\\\[[^`]{1,2000}?\\\]/,
    as: formula(2, IS_FORMULA.brackets, MATH_MARK + MATH_MARK),
  },
  escape: { pattern: /\\./ },
  htmlImage: { pattern: IMAGE_TAG, as: asMarkdownImage },
  htmlLink: {
    pattern: LINK_TAGS,
    as: (written, definitions) => asMarkdownLink(written, (label) => respell(label, definitions)),
  },
  address: { pattern: /(?<=\])\([^\s)]{1,2000}\)|:\/\/\S+/ },
  htmlComment: { pattern: /<!--.{0,2000}?-->/ },
  comment: { pattern: /(?<![\d%])%%.{1,2000}?%%/, as: (written) => `<!-- ${written.slice(2, -2)} -->` },
  displayMath: {
    pattern: /(?<![\w$])\$\$(?![\s\d]*[$,;.)])[^$`]{1,2000}\$\$(?![\w$])/,
    as: formula(2, () => true, MATH_MARK + MATH_MARK),
  },
  gitHubMath: { pattern: /(?<![\w$])\$`[^`]{1,300}`\$(?![\w$])/, as: formula(2, () => true) },
  // "$5 to $10", "$5/$6" and "$HOME/$USER" are no formulas.
  math: {
    pattern: /(?<![\w$])\$(?![\s{])[^$`]{1,300}(?<![\s\\/:("'])\$(?![\w${(])/,
    as: formula(1, IS_FORMULA.dollars),
  },
  highlight: {
    pattern: /(?<![\w=<>!])==(?![\s=>]).{1,1000}?(?<![\s=])==(?![\w=>])/,
    as: (written, definitions) => `<mark>${respell(written.slice(2, -2), definitions)}</mark>`,
  },
  reference: { pattern: REFERENCE, as: asInlineLink },
};

const ENTRIES = Object.entries(SPELLINGS);
const ANY = new RegExp(ENTRIES.map(([name, { pattern }]) => `(?<${name}>${pattern.source})`).join('|'), 'g');

/** A line of Markdown, in the spelling that remark reads. */
export function respell(line: string, definitions: Definitions): string {
  if (!/\$|==|%%|\\[([]|<(?:a|img)\s/i.test(line) && (definitions.size === 0 || !line.includes('[')))
    return line;
  return line.replace(ANY, (written, ...rest) => {
    const groups: Record<string, string | undefined> = rest.at(-1);
    return ENTRIES.find(([name]) => groups[name])?.[1].as?.(written, definitions) ?? written;
  });
}

const known = new WeakMap<Outline, Definitions>();

export function definitionsOf(outline: Outline): Definitions {
  const definitions =
    known.get(outline) ??
    definitionsIn(outline.lines.filter(({ role }) => role === 'text').map(({ content }) => content));
  known.set(outline, definitions);
  return definitions;
}
