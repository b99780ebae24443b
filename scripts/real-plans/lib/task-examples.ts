// Turns labelled plans into examples for the fit: one for each line that the signs of tasks decide.
import path from 'node:path';
import { NEVER } from '../../../shared/plan/evidence/sign';
import { TaskCase } from '../../../shared/plan/evidence/tasks/case';
import { PLACE_NAMES, wordsAt } from '../../../shared/plan/evidence/tasks/weights';
import type { TaskCandidate } from '../../../shared/plan/candidates/tasks/index';
import { readPlan } from '../../../shared/plan/read';
import { loadCases } from '../../../shared/plan/testing/cases';
import { TASK_SHAPES } from '../../../shared/plan/testing/task-shapes';
import { spanAt } from '../../../shared/plan/verdict/overlaps';

export interface LabelledPlan {
  name: string;
  text: string;
  path: string;
  /** Whether a candidate is a task. Null when the labels do not say. */
  labelOf(candidate: TaskCandidate, all: TaskCandidate[]): boolean | null;
}

export interface TaskExample {
  line: number;
  signs: string[];
  /** Each is "PLACE WORD". */
  words: string[];
  isTrue: boolean;
  /** What the reader made of it. */
  isSure: boolean;
}

export function examplesOf({ text, path, labelOf }: LabelledPlan): TaskExample[] {
  const { source, verdict } = readPlan(text, { path });
  const judged = verdict.judgements.filter(({ candidate }) => candidate.type === 'task');
  const all = judged.map(({ candidate }) => candidate as TaskCandidate);
  const cards = [verdict.drafts, verdict.decisions, verdict.tasks.filter((task) => labelOf(task, all))];
  return judged.flatMap(({ signs, outcome }, at) => {
    const candidate = all[at] as TaskCandidate;
    const { index } = candidate.first;
    const isTaken =
      outcome === 'inside' && cards.some((spans) => spanAt<{ from: number; to: number }>(spans, index));
    const isTrue = signs.length === 0 || isTaken ? null : labelOf(candidate, all);
    if (isTrue === null || signs.some(({ weight }) => weight === NEVER)) return [];
    const task = new TaskCase(source, candidate);
    return {
      line: index + 1,
      signs: signs.map(({ name }) => name),
      words: PLACE_NAMES.flatMap((place) => wordsAt(task, place).map((word) => `${place} ${word}`)),
      isTrue,
      isSure: outcome === 'item',
    };
  });
}

/** A case names each task by some of its words, which say nothing when several lines have them. */
function labelByWords(tasks: { text: string }[]): LabelledPlan['labelOf'] {
  const has = ({ number, plain }: TaskCandidate, words: string): boolean => (number + plain).includes(words);
  return (candidate, all) => {
    const named = tasks.filter(({ text }) => has(candidate, text));
    const isOnly = named.some(({ text }) => all.every((other) => other === candidate || !has(other, text)));
    return named.length === 0 ? false : isOnly || null;
  };
}

/** The invented plans that the project's tests hold the reader to. */
export function inventedPlans(): LabelledPlan[] {
  const folder = (name: string): string => path.join(import.meta.dirname, '../../../shared/plan', name);
  const voices = loadCases(folder('fixtures')).map((voice) => ({ ...voice, path: '' }));
  return [
    ...[...loadCases(folder('cases')), ...voices].map((one) => ({
      ...one,
      labelOf: labelByWords(one.want.tasks ?? []),
    })),
    ...TASK_SHAPES.map((shape) => ({
      ...shape,
      labelOf: ({ first }: TaskCandidate) => shape.lines.includes(first.index + 1),
    })),
  ];
}
