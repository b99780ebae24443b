import { Regions } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { decisionCandidates } from '../candidates/decisions/index';
import type { DecisionCandidate } from '../candidates/decisions/unit';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { draftCandidates } from '../candidates/drafts/index';
import { taskCandidates, type TaskCandidate } from '../candidates/tasks/index';
import { callsForDecisions, decisionCase } from '../evidence/decisions/case';
import { DECISION_EVIDENCE } from '../evidence/decisions/index';
import { callsForMessages, draftCase } from '../evidence/drafts/case';
import { DRAFT_EVIDENCE } from '../evidence/drafts/index';
import { tiersOf, weigh, type Evidence } from '../evidence/sign';
import { TaskCase } from '../evidence/tasks/case';
import { TASK_EVIDENCE } from '../evidence/tasks/index';
import type { Span } from '../outline/lines';
import { correctionOf } from './corrections';
import { judgeOne, type AnyCandidate, type Judgement } from './judgement';
import { confirmMarked, settleMaybes } from './maybes';
import { settleDecisions, settleDrafts, settleTasks, spanAt } from './overlaps';
import { judgeAmongPeers } from './peers';
import { promotedDrafts, withPromotedDecisions, withPromotedTasks } from './promoted';
import { withSecondDrafts } from './second-drafts';
import { applySecondReading } from './second-reading';

export interface Verdict {
  drafts: DraftCandidate[];
  decisions: DecisionCandidate[];
  tasks: TaskCandidate[];
  /** In the file's order. Unlike the sure ones above, they take no lines and change no region. */
  maybes: AnyCandidate[];
  /** Without the headings that are parts of an item. */
  regions: Regions;
  /** The judgement of every candidate, for explanations. */
  judgements: Judgement[];
}

function judgeAll<Of extends AnyCandidate, Case>(
  source: Source,
  candidates: Of[],
  evidence: Evidence<Case>,
  caseOf: (source: Source, candidate: Of) => Case,
): Judgement<Of>[] {
  const judged = new Map<Judgement<Of>, Case>();
  const tiers = tiersOf(evidence);
  for (const candidate of candidates) {
    const facts = caseOf(source, candidate);
    judged.set(
      judgeOne(candidate, tiers, correctionOf(source, candidate), (inFull) => weigh(evidence, facts, inFull)),
      facts,
    );
  }
  judgeAmongPeers(evidence, judged);
  const judgements = [...judged.keys()];
  confirmMarked(source, judgements);
  return judgements;
}

/** The same regions, less those whose headings stand inside these spans. */
function without(source: Source, regions: Regions, spans: Span[]): Regions {
  const kept = new Set(
    regions.all.flatMap(({ heading }) => (heading && !spanAt(spans, heading.from) ? heading : [])),
  );
  return kept.size === regions.all.length - 1
    ? regions
    : new Regions(source, (heading) => !kept.has(heading));
}

/** Drafts go first, since nothing counts inside a message; then decisions, whose options are no tasks. */
export function judge(source: Source): Verdict {
  let regions = new Regions(source);
  const listed = draftCandidates(source, regions, (region) => callsForMessages(source, region));
  const messages = [...promotedDrafts(source, regions, listed), ...listed].sort((a, b) => a.from - b.from);
  const bySigns = judgeAll(source, messages, DRAFT_EVIDENCE, draftCase);
  const ofDrafts = withSecondDrafts(source, regions, listed, bySigns);
  const drafts = settleDrafts(ofDrafts);
  regions = without(source, regions, drafts);

  const offered = decisionCandidates(source, regions, drafts, (region) => callsForDecisions(source, region));
  const questions = withPromotedDecisions(source, regions, offered, drafts);
  const ofDecisions = judgeAll(source, questions, DECISION_EVIDENCE, decisionCase);
  applySecondReading(source, ofDecisions);
  const decisions = settleDecisions(ofDecisions);
  regions = without(
    source,
    regions,
    decisions.filter(({ from, to }) => from < to),
  );

  const entries = withPromotedTasks(source, regions, taskCandidates(source, regions));
  const ofTasks = judgeAll(source, entries, TASK_EVIDENCE, (_, task) => new TaskCase(source, task));
  applySecondReading(source, ofTasks);
  const tasks = settleTasks(ofTasks, drafts, decisions);
  const underHeadings = tasks
    .filter(({ shape }) => shape === 'heading')
    .map(({ region, to }) => ({ from: region.from, to }));
  regions = without(source, regions, underHeadings);
  const judgements = [...ofDrafts, ...ofDecisions, ...ofTasks];
  const maybes = settleMaybes(judgements, source.lines.length).map(({ candidate }) => candidate);
  return { drafts, decisions, tasks, maybes, regions, judgements };
}
