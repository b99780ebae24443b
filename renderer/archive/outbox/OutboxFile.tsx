import type { ReactElement } from 'react';
import type { PlanSummary } from '../../../shared/api/archive';
import type { OutboxRow } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import { nameDay } from '../../base/ui/formatDay';
import rows from '../parts/rows.module.css';
import { useSeen } from '../parts/useSeen';
import { DecisionCard } from '../../items/decision/DecisionCard';
import { useFollowedCopies } from '../../items/draft/copies';
import { DraftCard } from '../../items/draft/DraftCard';
import { StrandedEdits } from '../../items/draft/StrandedEdits';
import { WrittenIn } from '../../base/follow/useTarget';
import { nameOf } from '../../items/parts/nameOf';
import { StrandedTyping } from '../../items/parts/StrandedTyping';
import { planLabel } from '../../base/ui/planName';
import { showPlan } from '../../base/store';
import { TriageRow } from '../triage/TriageRow';
import type { Selection } from '../triage/useSelection';
import { GroupHeading, Notice } from '../../base/ui';
import { useDocument } from './useDocument';

interface OutboxFileProps {
  summary: PlanSummary;
  /** The file's rows in this pile, and in the others. */
  here: OutboxRow[];
  elsewhere: OutboxRow[];
  selection: Selection<OutboxRow>;
}

export function OutboxFile({ summary, here, elsewhere, selection }: OutboxFileProps): ReactElement | null {
  const { path, date } = summary;
  const { name, detail } = planLabel(summary, localDay());
  const { document, error } = useDocument(path);
  useFollowedCopies(document);
  const items = document?.plan ? [...document.plan.decisions, ...document.plan.drafts] : [];
  const offered = items.filter((item) => here.some(({ rev }) => rev === item.rev));
  const seen = useSeen(offered.map(({ id }) => id));
  const shown = items.filter(({ id, rev }) => seen.has(id) && !elsewhere.some((row) => row.rev === rev));
  if (shown.length === 0 && !error) return null;

  const fileLink = (
    <button type="button" className={rows.link} title={path} onClick={() => void showPlan(path)}>
      {date ? detail : path}
    </button>
  );
  return (
    <section className={rows.group}>
      <GroupHeading count={fileLink}>{date ? nameDay(date, localDay()) : name}</GroupHeading>
      {error && <Notice tone="warning">{error}</Notice>}
      {document && <StrandedEdits document={document} />}
      {document && <StrandedTyping document={document} />}
      <WrittenIn value={path}>
        {shown.map((item) => {
          const forms = document?.messages[item.id];
          const { key = `ask ${item.rev}`, days = 1 } = here.find(({ rev }) => rev === item.rev) ?? {};
          const remark = days > 1 ? `Listed on ${days} days` : null;
          return (
            <TriageRow key={item.id} row={{ key, text: nameOf(item) }} selection={selection} remark={remark}>
              {item.type === 'decision' ? (
                <DecisionCard path={path} decision={item} />
              ) : (
                forms && <DraftCard path={path} draft={item} forms={forms} />
              )}
            </TriageRow>
          );
        })}
      </WrittenIn>
    </section>
  );
}
