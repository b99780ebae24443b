import { readFile } from 'node:fs/promises';
import type { PlanSummary, SearchResults } from '../../shared/api/archive';
import type { PlanFile } from '../../shared/api/plans';
import { newestFirst } from '../../shared/archive/order';
import type { Contract } from '../../shared/contract/types';
import { localDay } from '../../shared/days';
import { messageOf } from '../../shared/errors';
import { digestListed, readListed } from '../folder/bulk';
import { digest as hashOf } from '../folder/digest';
import { listPlans } from '../folder/listing';
import { decodeSource } from '../folder/source';
import { createInlineParser } from '../parser/inline';
import { type CachedDigests, DigestCache } from './cache';
import { type Digest, digestOf, type IndexedPlan, summaryOf, unreadable } from './digest';
import type { SearchIndex, SearchLimits } from './search/index';

export interface ArchivePlace {
  root: string;
  dataDir: string;
  contract: Contract;
}

/** So that a first reading of years of plans is not lost if the app quits half way. */
const SAVE_EVERY = 500;

/** A problem may pass, as a time limit met on a busy machine does, so it is remembered for one day only. */
const stampOf = (hash: string, { problem }: Digest): string => (problem ? `${hash} ${localDay()}` : hash);

/** The digest of each plan in a folder. It blocks its thread, so the app keeps it in a worker. */
export class Archive {
  private files = new Map<string, PlanFile>();
  private readonly stale = new Map<string, PlanFile>();
  private readonly parser = createInlineParser();
  private ordered: IndexedPlan[] | null = null;
  private searchIndex: SearchIndex | null = null;
  private unsaved = 0;

  static async open(place: ArchivePlace): Promise<Archive> {
    // Once built, this file names the parser's chunks by their hashes, so it changes whenever they do.
    const build = await readFile(new URL(import.meta.url), 'utf8');
    const cache = new DigestCache(place.dataDir, hashOf(build + JSON.stringify(place.contract)));
    return new Archive(place, cache, await cache.load());
  }

  private constructor(
    private readonly place: ArchivePlace,
    private readonly cache: DigestCache,
    private readonly digests: CachedDigests,
  ) {}

  /** How many files `indexNext` has yet to do. */
  get backlog(): number {
    return this.stale.size;
  }

  /** Lists the folder. Files that are new to this archive, or `touched`, are compared with the index by content. */
  async check(touched: string[] = []): Promise<void> {
    const files = (await listPlans(this.place.root)).sort(newestFirst);
    for (const path of touched) this.files.delete(path);
    const unchecked = files.filter(({ path }) => !this.files.has(path));
    this.files = new Map(files.map((file) => [file.path, file]));
    this.ordered = null;
    for (const path of [...this.digests.keys(), ...this.stale.keys()]) {
      if (!this.files.has(path)) this.forget(path);
    }
    for (const file of unchecked) if (!this.isCurrent(file.path)) this.stale.set(file.path, file);
  }

  summaries(): PlanSummary[] {
    return [...this.files.values()].map((file) => summaryOf(file, this.digests.get(file.path)?.digest));
  }

  /** Parses one stale file, the newest first. With none left, it saves the index and gives null. */
  async indexNext(): Promise<PlanSummary | null> {
    const [file] = this.stale.values();
    if (this.unsaved >= (file ? SAVE_EVERY : 1)) {
      this.unsaved = 0;
      await this.cache.save(this.digests);
    }
    if (!file) return null;
    const { hash, digest } = await this.read(file);
    this.forget(file.path);
    this.digests.set(file.path, { stamp: stampOf(hash, digest), digest });
    return summaryOf(file, digest);
  }

  /** Newest first, without conflict copies, which would count everything twice. */
  plans(): IndexedPlan[] {
    return (this.ordered ??= [...this.digests]
      .filter(([path]) => this.files.get(path)?.conflictOf === null)
      .map(([path, { digest }]) => ({ path, ...digest }))
      .sort(newestFirst));
  }

  /** The first search reads every plan's text, and keeps it for the next. */
  async search(query: string, limits: SearchLimits): Promise<SearchResults> {
    const index = (this.searchIndex ??= new (await import('./search/index')).SearchIndex());
    const plans = this.plans();
    for (const { path } of plans.filter((plan) => !index.has(plan.path))) {
      const text = readListed(this.place.root, path).then((source) => decodeSource(source, path).text);
      index.add(path, await text.catch(() => ''));
    }
    return index.search(query, plans, limits);
  }

  private isCurrent(path: string): boolean {
    const known = this.digests.get(path);
    const hash = known && digestListed(this.place.root, path);
    return !!hash && known?.stamp === stampOf(hash, known.digest);
  }

  private async read(file: PlanFile): Promise<{ hash: string; digest: Digest }> {
    const { path } = file;
    let hash = '';
    try {
      const source = await readListed(this.place.root, path);
      hash = hashOf(source.bytes);
      const { text } = decodeSource(source, path);
      return {
        hash,
        digest: digestOf(await this.parser.run('parse', text, { path, contract: this.place.contract })),
      };
    } catch (error) {
      return { hash, digest: unreadable(file, messageOf(error)) };
    }
  }

  private forget(path: string): void {
    this.digests.delete(path);
    this.stale.delete(path);
    this.searchIndex?.remove(path);
    this.ordered = null;
    this.unsaved++;
  }
}
