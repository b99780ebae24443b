import { isDeepStrictEqual } from 'node:util';
import type { ArchiveEvents, ArchiveListing, PlanSummary } from '../../shared/api/archive';
import { newestFirst } from '../../shared/order';
import type { Progress } from './jobs';

/** A line for each file: all that the window's thread keeps of the archive. */
export class Listing {
  private readonly summaries = new Map<string, PlanSummary>();
  private closedLater = new Map<string, number>();

  constructor(private readonly onChange: (change: ArchiveEvents['archive.changed']) => void) {}

  get(path: string): PlanSummary | undefined {
    return this.summaries.get(path);
  }

  all(): ArchiveListing {
    return { plans: [...this.summaries.values()].sort(newestFirst), indexed: this.countIndexed() };
  }

  update({ isWhole, closedLater, ...progress }: Progress): void {
    this.closedLater = closedLater ?? this.closedLater;
    const summaries = (closedLater ? [...this.summaries.values()] : progress.summaries).map((summary) => ({
      ...summary,
      closedLater: this.closedLater.get(summary.path) ?? 0,
    }));
    const present = new Set(summaries.map(({ path }) => path));
    const removed = isWhole ? [...this.summaries.keys()].filter((path) => !present.has(path)) : [];
    const changed = summaries.filter((summary) => !isDeepStrictEqual(summary, this.get(summary.path)));
    if (changed.length + removed.length === 0) return;
    for (const path of removed) this.summaries.delete(path);
    for (const summary of changed) this.summaries.set(summary.path, summary);
    this.onChange({ changed, removed, indexed: this.countIndexed(), total: this.summaries.size });
  }

  private countIndexed(): number {
    return [...this.summaries.values()].filter(({ open }) => open !== null).length;
  }
}
