import { isDeepStrictEqual } from 'node:util';
import type { ArchiveEvents, ArchiveListing, PlanSummary } from '../../shared/api/archive';
import { newestFirst } from '../../shared/order';

/** A line for each file of the folder, for the sidebar and the calendar. */
export class Listing {
  private readonly summaries = new Map<string, PlanSummary>();
  private readonly unindexed = new Set<string>();
  private closed = new Map<string, number>();

  constructor(private readonly onChange: (change: ArchiveEvents['archive.changed']) => void) {}

  paths(): string[] {
    return [...this.summaries.keys()];
  }

  all(): ArchiveListing {
    return { plans: [...this.summaries.values()].sort(newestFirst), indexed: this.indexed };
  }

  /** By path, how many of a plan's open items are closed in another file. */
  setClosedElsewhere(counts: Map<string, number>): void {
    const paths = new Set([...this.closed.keys(), ...counts.keys()]);
    this.closed = counts;
    this.update([...paths].flatMap((path) => this.summaries.get(path) ?? []));
  }

  /** Updates the listing. With `isWhole`, any file that is not among `summaries` is removed. */
  update(summaries: PlanSummary[], isWhole = false): void {
    const present = new Set(summaries.map(({ path }) => path));
    const removed = isWhole ? this.paths().filter((path) => !present.has(path)) : [];
    const changed = summaries
      .map((summary) => ({ ...summary, closedLater: this.closed.get(summary.path) ?? 0 }))
      .filter((summary) => !isDeepStrictEqual(summary, this.summaries.get(summary.path)));
    if (changed.length + removed.length === 0) return;
    for (const path of removed) {
      this.summaries.delete(path);
      this.unindexed.delete(path);
    }
    for (const summary of changed) {
      this.summaries.set(summary.path, summary);
      if (summary.open === null) this.unindexed.add(summary.path);
      else this.unindexed.delete(summary.path);
    }
    this.onChange({ changed, removed, indexed: this.indexed, total: this.summaries.size });
  }

  private get indexed(): number {
    return this.summaries.size - this.unindexed.size;
  }
}
