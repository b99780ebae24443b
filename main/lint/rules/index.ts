import type { Rule, RuleParams } from 'markdownlint';
import type { ParsedText } from '../parsed-text';
import { draftRecipient } from './draft-recipient';
import { issueNumber } from './issue-number';
import { nestedFence } from './nested-fence';
import type { PlanRule } from './types';
import { unclosedFence } from './unclosed-fence';
import { unknownHeading } from './unknown-heading';
import { unspacedHeading } from './unspaced-heading';
import { wrappedPlan } from './wrapped-plan';

/** In the order in which they mend a file: from the outside in. */
export const PLAN_RULES: PlanRule[] = [
  wrappedPlan,
  nestedFence,
  unclosedFence,
  unspacedHeading,
  issueNumber,
  draftRecipient,
  unknownHeading,
];

/**
 * Our rules in markdownlint's form. They have no `fixInfo`, which markdownlint would apply without checking
 * the plan's meaning.
 */
export function asMarkdownlintRules(readingOf: (params: RuleParams) => ParsedText): Rule[] {
  return PLAN_RULES.map(({ names, description, check }) => ({
    names,
    description,
    tags: ['plandeck'],
    parser: 'none',
    function(params, onError) {
      for (const { line, detail } of check(readingOf(params))) {
        // markdownlint counts from the end of the front matter, and takes no finding inside it.
        onError({ lineNumber: Math.max(1, line - params.frontMatterLines.length), detail });
      }
    },
  }));
}
