import type { Kind } from './types';

export interface Synonyms {
  /** Match as whole words anywhere in a heading. */
  phrases: string[];
  /** Too common for that: match only when they are the heading, or the part before or after a dash or colon. */
  alone: string[];
  /** Match anywhere, but count only when the content agrees: "Decisions" may ask, or may be a record. */
  unsure: string[];
}

/** The words that a plan uses outside its headings, by what they mean. */
export type Term =
  // Labels above a message
  | 'sendTo'
  | 'to'
  | 'channel'
  | 'cc'
  | 'bcc'
  | 'subject'
  | 'title'
  | 'thread'
  | 'from'
  | 'contact'
  | 'body'
  | 'reply'
  // Labels of what is not to be sent: a message that came in, and words for the user
  | 'received'
  | 'source'
  | 'quoting'
  | 'grounding'
  | 'remark'
  | 'hold'
  // What marks a note to the user. `private` and `aboutDraft` are strong signs, and the others may be message text.
  | 'private'
  | 'forUser'
  | 'caution'
  | 'noteWord'
  | 'aboutDraft'
  | 'aboutSending'
  // What leads up to a message, and says whether it has gone
  | 'offering'
  | 'notice'
  | 'wentOut'
  | 'unsent'
  | 'fromOther'
  // Where a message goes
  | 'replyTo'
  | 'inThread'
  | 'noThread'
  | 'without'
  | 'mail'
  | 'direct'
  | 'otherService'
  // What tells mail that came in
  | 'inbox'
  | 'sentBox'
  | 'outgoing'
  | 'mailFrom'
  | 'oneself'
  | 'mailHeader'
  // The parts of a message, and names for one
  | 'message'
  | 'variant'
  | 'greeting'
  | 'honorific'
  | 'personalTitle'
  | 'notAName'
  | 'signOff'
  | 'postscript'
  | 'optOut'
  | 'noteHeading'
  | 'contactLabel'
  | 'markerStart'
  | 'markerEnd'
  | 'length'
  | 'addressing'
  // Labels of a decision
  | 'option'
  | 'optionEnding'
  | 'options'
  | 'ownAnswer'
  | 'recommendation'
  | 'flagged'
  | 'decided'
  | 'decision'
  | 'question'
  // How a question is put, and an option named
  | 'asking'
  | 'askingOthers'
  | 'choosing'
  | 'consulting'
  | 'questionEnding'
  | 'either'
  | 'recommends'
  | 'beforeKey'
  | 'beforeReason'
  | 'reason'
  | 'copula'
  // What kind of answer a question takes
  | 'questionWord'
  | 'auxiliary'
  | 'yesOrNo'
  | 'openRequest'
  | 'beforeSides'
  | 'afterSides'
  | 'article'
  | 'requesting'
  | 'wondering'
  | 'questionsFor'
  | 'speaker'
  | 'pickOne'
  | 'pickMany'
  | 'yesAndNo'
  // Labels of any item, and of columns
  | 'status'
  | 'aside'
  | 'note'
  | 'task'
  | 'step'
  | 'date'
  | 'agentsOwn'
  | 'spareTime'
  | 'taskColumn'
  | 'occasion'
  | 'itemColumn'
  | 'valueColumn'
  | 'ageColumn'
  // States
  | 'open'
  | 'doing'
  | 'done'
  | 'cancelled'
  | 'deferred'
  | 'sent'
  | 'skipped'
  | 'settled'
  | 'none'
  | 'partitive'
  | 'emptyEnding'
  | 'placeholder'
  // What tells an order: a first word that is always a verb, or may be a noun; what follows; a last word
  | 'verb'
  | 'nounVerb'
  | 'object'
  | 'beforeArticle'
  | 'softener'
  | 'finalVerb'
  | 'finalOrder'
  | 'beforeNoun'
  | 'clicking'
  | 'urgency'
  // What tells a statement or a report
  | 'finite'
  | 'determiner'
  | 'conjunction'
  | 'condition'
  | 'past'
  | 'finalPast'
  | 'needsNothing'
  | 'awaiting'
  // Endings, which count only in a plan that is written in their language, as its `common` words tell
  | 'orderEnding'
  | 'noOrderEnding'
  | 'finalOrderEnding'
  | 'pastEnding'
  | 'common'
  // Small words
  | 'reader'
  | 'writer'
  | 'thirdPerson'
  | 'negation'
  | 'notYet'
  | 'preposition'
  // Words in headings and file names
  | 'when'
  | 'attention'
  | 'plainTasks'
  | 'toDoList'
  | 'yourTurn'
  | 'knowing'
  | 'vagueTasks'
  | 'tracker'
  | 'aboutMessages'
  | 'logbook'
  | 'soon'
  | 'tally'
  | 'guide'
  | 'example'
  | 'manual'
  | 'outlook'
  | 'scope'
  | 'summary'
  | 'stage'
  | 'miscellany'
  | 'filler'
  | 'plan'
  | 'planFile'
  | 'documentTitle'
  // Days and times
  | 'since'
  | 'ago'
  | 'days'
  | 'weeks'
  | 'today'
  | 'yesterday'
  | 'until'
  | 'am'
  | 'pm'
  | 'clock'
  | 'minute';

export interface Language {
  /** Those under `other` are intentional catch-alls. */
  headings: Partial<Record<Kind, Synonyms>>;
  terms: Partial<Record<Term, string[]>>;
  /** January first, and Sunday first; each with its short forms. */
  months: string[][];
  weekdays: string[][];
}

/** Reads "task(s), to do" as task, tasks and to do. */
export function list(text: string): string[] {
  const entries = text.match(/[^\s,](?:[^,]*[^\s,])?/g) ?? [];
  if (!text.includes('(')) return entries;
  const forms: string[] = [];
  for (const entry of entries)
    if (entry.includes('(')) forms.push(entry.replace(/\(\w+\)/g, ''), entry.replace(/[()]/g, ''));
    else forms.push(entry);
  return forms;
}

export function synonyms(phrases: string, alone = '', unsure = ''): Synonyms {
  return { phrases: list(phrases), alone: list(alone), unsure: list(unsure) };
}

export function names(text: string): string[][] {
  return list(text).map((forms) => forms.split(' '));
}
