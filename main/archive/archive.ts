import { readdir, readFile } from 'node:fs/promises';
import type { PlanSummary, SearchResults } from '../../shared/api/archive';
import type { PlanFile } from '../../shared/api/plans';
import { newestFirst } from '../../shared/order';
import type { Contract } from '../../shared/contract/types';
import { addDays, localDay } from '../../shared/days';
import type { PlanFacts } from '../../shared/plan/types';
import type { FileRules } from '../../shared/workspace/globs';
import { RECENT_DAYS } from '../../shared/set-aside';
import { digestListed, readListed } from '../disk/bulk';
import { rememberDailyFolder } from '../folder/reading/daily-folder';
import { digest as hashOf } from '../disk/digest';
import { listStamped, type StampedFile } from '../folder/reading/listing';
import type { Turnover } from '../folder/writing/moves';
import { decodeSource } from '../disk/source';
import { surveyFolder } from '../folder/reading/survey';
import { journalRoot } from '../journal/directory';
import { withinTimeLimit } from '../parser/limits';
import type { Reach } from '../open-items/model';
import type { ItemFile } from '../open-items/types';
import { type CachedDigests, DigestCache } from './cache';
import { type IndexedPlan, summaryOf } from './digest';
import { journalStamp, readEntry } from './entry';
import { type JudgeFile, judgeBy, type FileJudgement } from './judge';
import { filesInReach } from './reach';
import type { SearchIndex, SearchLimits } from './search/index';

export interface ArchiveOptions {
  root: string;
  /** The app's data folder, and this folder's own directory in it. */
  home: string;
  dataDir: string;
  contract: Contract;
  rules?: FileRules;
  /** Notes count as plans too. */
  everyFile?: boolean;
  /** Nothing is written to `dataDir`. */
  isReadOnly?: boolean;
}

/** The index is saved this often, so that a first reading of years of plans survives a quit half way. */
const SAVE_EVERY_MS = 5_000;
/**
 * When fewer file stamps than this have changed, hashing those files again is quicker than saving the index.
 */
const WORTH_SAVING = 100;
/** A checkout makes every note look new, so only this many of the latest notes are parsed for questions. */
const MOST_NOTES_READ = 1_000;

/**
 * Short texts are parsed with no time limit, since setting one starts a thread and adds a tenth to the time.
 */
const isSurelyQuick = (text: string): boolean => text.length < 20_000 && !/^.{2000}/m.test(text);

function lastWrittenOf(files: PlanFile[]): Set<string> {
  const since = Date.parse(addDays(localDay(), -RECENT_DAYS));
  const recent = files.filter(({ modified }) => modified >= since).sort((a, b) => b.modified - a.modified);
  return new Set(recent.slice(0, MOST_NOTES_READ).map(({ path }) => path));
}

/** The digest of each file in a folder. It blocks its thread, so the app keeps it in a worker. */
export class Archive {
  private files = new Map<string, StampedFile>();
  private stale = new Map<string, StampedFile>();
  private readonly judgements = new Map<string, FileJudgement>();
  private judge: JudgeFile = () => ({ role: 'plan', series: null, mayAsk: true });
  private lastWritten = new Set<string>();
  private ordered: IndexedPlan[] | null = null;
  private searchIndex: SearchIndex | null = null;
  private unsavedSince: number | null = null;
  private restamped = 0;

  static async open(options: ArchiveOptions): Promise<Archive> {
    // Once built, this file names the parser's chunks by their hashes, so it changes whenever they do.
    const build = await readFile(new URL(import.meta.url), 'utf8');
    const cache = new DigestCache(options.dataDir, hashOf(build + JSON.stringify(options.contract)));
    return new Archive(options, cache, cache.load());
  }

  private constructor(
    private readonly options: ArchiveOptions,
    private readonly cache: DigestCache,
    private readonly digests: CachedDigests,
  ) {}

  /** How many files `indexNext` has yet to do. */
  get backlog(): number {
    return this.stale.size;
  }

  /** Whether the index holds an older reading of one of those files. */
  get isOutdated(): boolean {
    return [...this.stale.keys()].some((path) => this.digests.get(path));
  }

  /**
   * Lists the folder, and compares the files that are new or `touched` with the index. `touched` maps a path
   * to its hash where that is known, so that a file which was saved and then moved can be found.
   */
  async check(touched = new Map<string, string>()): Promise<Turnover> {
    const { root, dataDir, rules, everyFile } = this.options;
    const files = (await listStamped(root, rules)).sort(newestFirst);
    for (const path of touched.keys()) this.files.delete(path);
    const checked = this.files;
    this.files = new Map(files.map((file) => [file.path, file]));
    const surveyed = await surveyFolder(root, [...this.files.keys()].sort(), rules);
    if (!this.options.isReadOnly) await rememberDailyFolder(dataDir, surveyed, rules);
    this.judge = judgeBy(surveyed, everyFile);
    this.lastWritten = lastWrittenOf(files);
    this.judgements.clear();
    this.ordered = null;

    const turnover = this.turnover(touched);
    for (const { path } of turnover.gone) this.forget(path);
    const { home } = this.options;
    const journalled = new Set(await readdir(journalRoot(home)).catch(() => []));
    const hasNewJournal = (path: string): boolean => {
      const { name, stamp } = this.digests.get(path)?.journal ?? {};
      return name !== undefined && stamp !== (journalled.has(name) ? journalStamp(home, name) : '');
    };
    const isDue = (file: StampedFile): boolean =>
      this.stale.has(file.path) ||
      this.needsParsing(file.path) ||
      this.mayHoldUnreadAsks(file.path) ||
      hasNewJournal(file.path) ||
      !(checked.has(file.path) || this.isCurrent(file));
    this.stale = new Map(this.plansFirst(files.filter(isDue)).map((file) => [file.path, file]));
    return turnover;
  }

  /** Plans and notes, newest first. */
  summaries(): PlanSummary[] {
    return [...this.files.values()].map((file) => this.summaryOf(file)).sort(newestFirst);
  }

  /**
   * Indexes one stale file, taking plans before notes and the newest first. When none is left, it saves the
   * index and returns null.
   */
  async indexNext(): Promise<PlanSummary | null> {
    const [file] = this.stale.values();
    if (this.unsavedSince !== null && (!file || performance.now() - this.unsavedSince > SAVE_EVERY_MS)) {
      this.unsavedSince = null;
      if (!this.options.isReadOnly) await this.cache.save(this.digests);
    }
    if (!file) return null;
    const { root, home } = this.options;
    const reader = { root, home, judge: this.judge, parse: this.parse.bind(this) };
    const cached = await readEntry(reader, file, this.lastWritten.has(file.path));
    this.forget(file.path);
    this.digests.set(file.path, cached);
    return this.summaryOf(file);
  }

  /**
   * The indexed plans, newest first. Conflict copies are left out, since they would count everything twice.
   */
  plans(): IndexedPlan[] {
    return this.indexed().filter(({ path }) => this.judgementOf(path).role === 'plan');
  }

  itemFiles(reach: Reach): ItemFile[] {
    const indexed = [...this.files.values()].flatMap((file) => {
      const entry = this.digests.get(file.path);
      // A note that was never parsed has no items.
      const hasItems = entry && (entry.journal !== undefined || !entry.isSkimmed);
      return hasItems ? { file, entry, judgement: this.judgementOf(file.path) } : [];
    });
    return filesInReach(indexed, reach);
  }

  /** The first search reads every file's text, and keeps it for the next. With `only`, it looks in that file. */
  async search(query: string, limits: SearchLimits, only?: string): Promise<SearchResults> {
    const index = (this.searchIndex ??= new (await import('./search/index')).SearchIndex());
    const files = only === undefined ? this.indexed() : this.indexed().filter(({ path }) => path === only);
    for (const { path, openLines } of files.filter((file) => !index.has(file.path))) {
      index.add(path, await this.textOf(path).catch(() => ''), openLines);
    }
    return index.search(query, files, limits);
  }

  /** Plans before notes, and each newest first. */
  private indexed(): IndexedPlan[] {
    if (this.ordered) return this.ordered;
    const all = [...this.digests]
      .filter(([path]) => this.files.get(path)?.conflictOf === null)
      .map(([path, { digest }]) => ({ path, ...digest }))
      .sort(newestFirst);
    return (this.ordered = this.plansFirst(all));
  }

  private plansFirst<File extends { path: string }>(files: File[]): File[] {
    const isPlan = ({ path }: File): boolean => this.judgementOf(path).role === 'plan';
    return [...files.filter(isPlan), ...files.filter((file) => !isPlan(file))];
  }

  private judgementOf(path: string): FileJudgement {
    const judgement = this.judgements.get(path) ?? this.judge(path, this.digests.get(path)?.opening ?? null);
    this.judgements.set(path, judgement);
    return judgement;
  }

  private summaryOf(file: PlanFile): PlanSummary {
    const digest = this.needsParsing(file.path) ? undefined : this.digests.get(file.path)?.digest;
    return summaryOf(file, this.judgementOf(file.path), digest);
  }

  private turnover(touched: Map<string, string>): Turnover {
    const known = new Set([
      ...this.digests.keys(),
      ...[...touched].flatMap(([path, hash]) => (hash ? path : [])),
    ]);
    const gone = [...known]
      .filter((path) => !this.files.has(path))
      .map((path) => ({ path, hash: touched.get(path) || (this.digests.get(path)?.hash ?? '') }));
    const added =
      gone.length > 0 ? [...this.files.values()].filter(({ path }) => !this.digests.has(path)) : [];
    // An empty file gets no hash, since all empty files are alike and would be taken for each other.
    const hashed = added.map(({ path, size }) => ({
      path,
      hash: (size && digestListed(this.options.root, path)) || '',
    }));
    return { gone, added: hashed };
  }

  /** Whether a file was indexed as a note and has since become a plan. */
  private needsParsing(path: string): boolean {
    return this.digests.get(path)?.isSkimmed === true && this.judgementOf(path).role === 'plan';
  }

  /** Whether a file is a recent note that has not been parsed for questions yet. */
  private mayHoldUnreadAsks(path: string): boolean {
    const { isSkimmed, journal } = this.digests.get(path) ?? {};
    return isSkimmed === true && !journal && this.lastWritten.has(path) && this.judgementOf(path).mayAsk;
  }

  private isCurrent({ path, stamp }: StampedFile): boolean {
    const known = this.digests.get(path);
    // A failure may be temporary, such as a time limit on a busy machine, so it is remembered for one day
    // only.
    if (!known || (known.failedOn && known.failedOn !== localDay())) return false;
    if (stamp !== null && known.stamp === stamp) return true;
    if (known.hash !== digestListed(this.options.root, path)) return false;
    known.stamp = stamp;
    if (stamp !== null && ++this.restamped === WORTH_SAVING) this.unsavedSince ??= performance.now();
    return true;
  }

  private async textOf(path: string): Promise<string> {
    return decodeSource(await readListed(this.options.root, path), path).text;
  }

  private async parse(text: string, path: string): Promise<PlanFacts> {
    const { readItems } = await import('../../shared/plan/read');
    const read = (): PlanFacts => readItems(text, { path, contract: this.options.contract });
    return withinTimeLimit(path, read, isSurelyQuick(text) ? null : undefined);
  }

  private forget(path: string): void {
    this.digests.delete(path);
    this.stale.delete(path);
    this.judgements.delete(path);
    this.searchIndex?.remove(path);
    this.ordered = null;
    this.unsavedSince ??= performance.now();
  }
}
