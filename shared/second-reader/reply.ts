import { shortened } from '../correct/describe-correction';
import { PlandeckError } from '../errors';
import { planLinesOf } from './prompt';
import type { ReaderReply, LabelledSpan } from './types';

// This file finds the JSON in a model's reply, which may be wrapped in prose, a fence or a tool's envelope,
// or be cut off.

const KINDS = ['task', 'decision', 'draft', 'text'];
// eslint-disable-next-line no-control-regex
const NOISE = /\u001b\[[\d;?]*[A-Za-z]|<think(?:ing)?>[^]*?<\/think(?:ing)?>/g;
const STRING_OR_BRACKET = /"(?:\\.|[^"\\\n])*"|[[\]{}]/g;
const DEEPEST = 8;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isEntry = (value: unknown): boolean => isRecord(value) && 'line' in value;

function parsed(json: string): unknown {
  for (const each of [json, json.replace(/,(?=\s*[\]}])/g, '')]) {
    try {
      return JSON.parse(each);
    } catch {
      // It is tried once more without trailing commas.
    }
  }
  return undefined;
}

/** The outermost JSON values that stand in a text, less any that it only quotes from the plan. */
function valuesIn(text: string, plan: string): unknown[] {
  const open: number[] = [];
  const found: { start: number; value: unknown }[] = [];
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if (token === '{' || token === '[') open.push(index);
    const start = token === '}' || token === ']' ? open.pop() : undefined;
    if (start === undefined || open.length > DEEPEST) continue;
    const json = text.slice(start, index + 1);
    const value = parsed(json);
    if (value === undefined) continue;
    while ((found.at(-1)?.start ?? -1) > start) found.pop();
    found.push({ start, value: plan.includes(json) ? null : value });
  }
  return found.map(({ value }) => value);
}

/** The lists of items in a value, however deep an envelope holds them. */
function listsIn(value: unknown, plan: string, depth = 0): unknown[][] {
  if (isRecord(value) && Array.isArray(value.items)) return [value.items];
  if (Array.isArray(value) && value.some(isEntry)) return [value];
  if (depth > DEEPEST || !value) return [];
  const inner =
    typeof value === 'string' ? valuesIn(value, plan) : typeof value === 'object' ? Object.values(value) : [];
  return inner.flatMap((each) => listsIn(each, plan, depth + 1));
}

const numberOf = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;

/** A span, or why this entry is none. */
function spanOf(entry: unknown, lineCount: number): LabelledSpan | string {
  const fields = isRecord(entry) ? entry : {};
  const kind = String(fields.kind ?? fields.type).toLowerCase();
  const line = numberOf(fields.line);
  const endLine = numberOf(fields.endLine ?? fields.end_line ?? (kind === 'draft' ? null : line));
  const shown = shortened(JSON.stringify(entry));
  if (!KINDS.includes(kind)) return `${shown} is no task, decision or draft.`;
  if (!Number.isInteger(line) || !Number.isInteger(endLine))
    return `${shown} does not give its lines as whole numbers.`;
  if (endLine < line) return `${shown} ends before it starts.`;
  if (line < 1 || endLine > lineCount) return `${shown} is out of range: the plan has ${lineCount} lines.`;
  return { kind: kind as LabelledSpan['kind'], line, endLine };
}

/**
 * Keeps the valid entries. If any is invalid the list is not trusted to be whole, and if all are it is
 * refused.
 */
export function answerOf(entries: unknown[], plan: string): ReaderReply {
  const lineCount = planLinesOf(plan).length;
  const read = entries.map((entry) => spanOf(entry, lineCount));
  const spans = read.filter((one) => typeof one !== 'string').sort((a, b) => a.line - b.line);
  const passedOver = read.filter((one) => typeof one === 'string');
  if (spans.length === 0 && passedOver.length > 0)
    throw new PlandeckError('refused', `No item of the answer can be used. ${passedOver[0]}`);
  return { spans, isWhole: passedOver.length === 0, passedOver };
}

/** The answer in what a command printed. Of several, the last is the one that it settled on. */
export function readReply(printed: string, plan: string): ReaderReply {
  const output = printed.replace(NOISE, '');
  const values = valuesIn(output, plan);
  const list = listsIn(
    values.filter((value) => !isEntry(value)),
    plan,
  ).at(-1);
  if (list) return answerOf(list, plan);
  const loose = values.filter(isEntry);
  if (loose.length === 0) {
    const cause = output.trim() ? `holds no JSON list of items: “${shortened(output)}”` : 'is empty.';
    throw new PlandeckError('refused', `The answer ${cause}`);
  }
  const { spans, passedOver } = answerOf(loose, plan);
  return { spans, isWhole: false, passedOver: ['The list of items is cut off or broken.', ...passedOver] };
}
