import type { Passage } from '../../shared/plan/rich';
import type { Correction } from '../../shared/contract/types';
import type { Corrected, CorrectionRequest } from '../../shared/correct/types';
import type { ErrorCode } from '../../shared/errors';
import type { MessageForms } from '../../shared/message/types';
import type { Intent, Patched, PatchOptions, Refusal } from '../../shared/patch/types';
import type { Explanation, Plan, PlanFacts, ReadOptions } from '../../shared/plan/types';
import type { ReaderReply, Taken } from '../../shared/second-reader/types';
import type { Encoding } from '../disk/encoding';
import type { JournalEntry } from '../journal/types';

/** A plan, with the forms of its drafts by id. */
export interface PlanWithMessages {
  plan: Plan;
  messages: Record<string, MessageForms>;
}

type PatchJobOptions = Omit<PatchOptions, 'canEncode'> & { encoding: Encoding };

/** The result of a patch. The plan is left out, since sending it between threads would delay the write. */
interface Change extends Omit<Patched, 'plan'>, Pick<JournalEntry, 'about' | 'lookalikes'> {
  /** A correction that must be stored for the new text to keep reading this way. */
  correction: Correction | null;
}

/** The work that may take long. Every job starts with a text and the options that name its file. */
export interface ParserJobs {
  read(text: string, options: ReadOptions): PlanWithMessages;
  /** Only what the plan holds, with nothing drawn. */
  facts(text: string, options: ReadOptions): PlanFacts;
  patch(text: string, options: PatchJobOptions, intent: Intent): Change | Refusal;
  /** The text drawn whole, with no controls. */
  passages(text: string, options: ReadOptions): Passage[];
  explain(text: string, options: ReadOptions, line: number): Explanation[];
  correct(text: string, options: ReadOptions, request: CorrectionRequest): Corrected | JobRefusal;
  takeAnswer(text: string, options: ReadOptions, answer: ReaderReply, by: string): Taken | JobRefusal;
}

export interface JobRefusal {
  code: ErrorCode;
  refused: string;
}

/** Runs jobs under a time limit. A job that fails throws a PlandeckError that names `options.path`. */
export interface Parser {
  run<Name extends keyof ParserJobs>(
    name: Name,
    ...args: Parameters<ParserJobs[Name]>
  ): Promise<ReturnType<ParserJobs[Name]>>;
  close(): Promise<void>;
}

export interface JobRequest {
  name: keyof ParserJobs;
  args: unknown[];
}

export interface ThreadJobs {
  /** A plan crosses between threads faster as JSON than as a structured clone. */
  toJson(request: JobRequest): string;
}
