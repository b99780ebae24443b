import type { RuleParams } from 'markdownlint';
import { readOptionsFor } from './file-options';
import { ParsedText } from './parsed-text';
import { asMarkdownlintRules } from './rules';

/** markdownlint hands every rule the same array of lines for a file, so they can share one reading. */
const readings = new WeakMap<RuleParams['lines'], ParsedText>();

function readingOf({ name, lines, frontMatterLines }: RuleParams): ParsedText {
  const reading =
    readings.get(lines) ?? new ParsedText([...frontMatterLines, ...lines].join('\n'), readOptionsFor(name));
  readings.set(lines, reading);
  return reading;
}

/** Plandeck's rules, for the `customRules` of markdownlint and markdownlint-cli2. */
export default asMarkdownlintRules(readingOf);
