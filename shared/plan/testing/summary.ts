import { parsePlan } from '../index';

function describeItem(item) {
  if (item.type === 'task') return `[${item.done ? 'x' : ' '}] ${item.text}`;
  if (item.type === 'draft')
    return [`${item.state} to ${item.to}`, item.subject, item.body].filter(Boolean).join(' | ');
  const options = item.options.map(({ key, text }) => `${key}${key === item.recommended ? '*' : ''} ${text}`);
  return [`? ${item.question}`, ...options, item.answer && `= ${item.answer}`].filter(Boolean).join(' | ');
}

/** A plan's items, a line each, for comparing at a glance. */
export function itemsIn(text, options?) {
  const { tasks, decisions, drafts } = parsePlan(text, options);
  return [...tasks, ...decisions, ...drafts].sort((a, b) => a.line - b.line).map(describeItem);
}

export function kindsIn(text, options?) {
  return parsePlan(text, options).sections.map(({ heading, kind }) => `${heading}: ${kind}`);
}
