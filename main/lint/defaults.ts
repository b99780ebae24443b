/** What is checked where the user has configured no rules: only what matters to a plan. */
export const PLAN_CONFIG = { default: false, MD001: true, MD041: true, plandeck: true };
