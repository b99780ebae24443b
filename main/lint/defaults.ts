/** markdownlint does not list its rules, and ignores a code that it does not know. */
export const BUILT_IN_CODES = Array.from({ length: 99 }, (_, n) => `MD${String(n + 1).padStart(3, '0')}`);

/**
 * What is checked where the user has configured no rules: only what matters to a plan.
 * `default: false` would be shorter, but would also switch off the user's custom rules.
 */
export const PLAN_CONFIG = {
  ...Object.fromEntries(BUILT_IN_CODES.map((code) => [code, false])),
  MD001: true,
  MD041: true,
};
