import type { EarlierChoice, KnownDecision } from '../../shared/api/plans';
import { type ElsewhereById, isStillOpen, outcomeElsewhere } from '../../shared/elsewhere';
import { messageForms } from '../../shared/message/index';
import { outgoing } from '../../shared/message/outgoing';
import { isUnsettled, itemsOf } from '../../shared/plan/items';
import type { ItemFacts, Plan } from '../../shared/plan/types';
import { explainReopened } from '../agent/wait';
import type { UserAction } from '../folder/types';

export function reopened(earlier: EarlierChoice | undefined): object {
  return earlier ? { reopened: explainReopened(earlier), earlier } : {};
}

export function openItems(plan: Plan, elsewhere: ElsewhereById): object {
  const { date, decisions, tasks, drafts, notes, warnings } = plan;
  const isOpen = (item: ItemFacts): boolean => isStillOpen(item, elsewhere);
  return {
    date,
    decisions: decisions
      .filter(isOpen)
      .map(({ id, question, options, recommended, suggested, many, notes, line, earlier }: KnownDecision) => {
        return {
          id,
          question,
          options: options.map(({ key, text }) => ({ key, text })),
          recommended,
          suggested,
          many,
          notes,
          line,
          ...reopened(earlier),
        };
      }),
    tasks: tasks
      .filter(isOpen)
      .map(({ id, text, state, due, notes, line }) => ({ id, text, state, due, notes, line })),
    drafts: drafts.filter(isOpen).map((draft) => {
      const { id, to, cc, bcc, subject, body, leftOut, notes, line } = outgoing(draft);
      const { cautions } = messageForms(draft, {});
      return { id, to, cc, bcc, subject, body, leftOut, cautions, notes, line };
    }),
    settledElsewhere: itemsOf(plan)
      .filter((item) => isUnsettled(item) && !isOpen(item))
      .map(({ id, type, line }) => ({ id, type, line, outcome: outcomeElsewhere(elsewhere[id]) })),
    notes: notes.map(({ text, line }) => ({ text, line })),
    warnings,
  };
}

export function describeAction({ at, path, itemId, label, intent, option }: UserAction): object {
  return {
    ...{ at, path, itemId, label, type: intent.type },
    ...('state' in intent && { state: intent.state }),
    ...('answer' in intent && { answer: intent.answer }),
    ...(option !== undefined && { option }),
    ...('text' in intent && { text: intent.text }),
    ...('field' in intent && { field: intent.field, value: intent.value }),
    ...('side' in intent && { side: intent.side }),
    ...('body' in intent && { body: intent.body }),
  };
}
