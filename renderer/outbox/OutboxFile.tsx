import type { ReactElement } from 'react';
import type { Ask, PlanSummary } from '../../shared/api/archive';
import { localDay } from '../../shared/days';
import { nameDay } from '../archive/formatDay';
import rows from '../archive/rows.module.css';
import { useSeen } from '../archive/useSeen';
import { DecisionCard } from '../decision/DecisionCard';
import { useFollowedCopies } from '../draft/copies';
import { DraftCard } from '../draft/DraftCard';
import { StrandedEdits } from '../draft/StrandedEdits';
import { StrandedTyping } from '../item/StrandedTyping';
import { showPlan } from '../store';
import { GroupHeading, Notice } from '../ui';
import { useDocument } from './useDocument';

interface OutboxFileProps {
  summary: PlanSummary;
  /** What the Outbox offers of this file. */
  asks: Ask[];
}

export function OutboxFile({ summary: { path, date, title }, asks }: OutboxFileProps): ReactElement | null {
  const { document, error } = useDocument(path);
  useFollowedCopies(document);
  const items = document?.plan ? [...document.plan.decisions, ...document.plan.drafts] : [];
  const offered = items.filter((item) => asks.some(({ rev }) => rev === item.rev));
  const seen = useSeen(offered.map(({ id }) => id));
  const shown = items.filter(({ id }) => seen.has(id));
  if (shown.length === 0 && !error) return null;

  const fileLink = (
    <button type="button" className={rows.link} onClick={() => void showPlan(path)}>
      {path}
    </button>
  );
  return (
    <section className={rows.group}>
      <GroupHeading count={fileLink}>{date ? nameDay(date, localDay()) : (title ?? 'Undated')}</GroupHeading>
      {error && <Notice tone="warning">{error}</Notice>}
      {document && <StrandedEdits document={document} />}
      {document && <StrandedTyping document={document} />}
      {shown.map((item) => {
        if (item.type === 'decision') return <DecisionCard key={item.id} path={path} decision={item} />;
        const forms = document?.messages[item.id];
        return forms && <DraftCard key={item.id} path={path} draft={item} forms={forms} />;
      })}
    </section>
  );
}
